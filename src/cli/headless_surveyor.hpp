#pragma once

#include "platform/gl_window.hpp"
#include "render/landing/gl_surveyor.hpp"

namespace sky {

/// For a command that has no GL context yet. It makes one of its own, but only when it is first asked.
class HeadlessSurveyor final : public Surveyor {
 public:
  GroundPatch ground_around(const Scene& scene, const NearBody& body, glm::dvec3 up, int level) override {
    return started().ground_around(scene, body, up, level);
  }
  double cloud_cover(const Scene& scene, const NearBody& body, glm::dvec3 up) override {
    return started().cloud_cover(scene, body, up);
  }

 private:
  Surveyor& started() {
    if (!context_) context_ = GlWindow::headless();
    return surveyor_;
  }

  std::unique_ptr<GlWindow> context_;  // It outlives the GL objects.
  Shaders shaders_;
  GlSurveyor surveyor_{shaders_};
};

}  // namespace sky
