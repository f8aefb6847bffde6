#pragma once

#include "check/miniature.hpp"
#include "check/samples.hpp"
#include "render/renderer.hpp"

namespace sky {

/// Draws samples as the viewer and the exports would. Both calls throw Failure if the driver refuses.
class SamplePainter {
 public:
  /// On a software renderer, `back_end_choice` chooses between the CPU path and the shaders that it stands in
  /// for.
  SamplePainter(Shaders& shaders, MapStore& maps, Renderer::BackEndChoice back_end_choice)
      : shaders_(shaders), renderer_(shaders, maps, back_end_choice) {}

  Miniature settled(const Sample& sample);
  /// The last frame of a short flight that ends at the sample's view and time.
  Miniature moving(const Sample& sample);

 private:
  Miniature surface_map(const Scene& scene);
  gl::Canvas blank_canvas();
  Miniature read_canvas() const;

  Shaders& shaders_;
  Renderer renderer_;
  gl::Target target_;
};

}  // namespace sky
