#pragma once

#include "platform/gl_window.hpp"
#include "render/landing/gl_surveyor.hpp"

namespace sky {

/// A surveyor with a GL context of its own, for a command that has none yet.
class HeadlessSurveyor {
 public:
  Surveyor& surveyor() { return surveyor_; }

 private:
  std::unique_ptr<GlWindow> context_ = GlWindow::headless();
  Shaders shaders_;
  GlSurveyor surveyor_{shaders_};
};

}  // namespace sky
