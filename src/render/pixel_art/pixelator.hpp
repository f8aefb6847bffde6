#pragma once

#include "render/pixel_art/large_pixels.hpp"
#include "render/shaders.hpp"

namespace sky {

/// Turns a small picture into pixel art: it dithers it to the palette, and enlarges it.
class Pixelator {
 public:
  /// What the small picture must be drawn as.
  static Shot small_shot(const Scene& scene, Shot shot);
  gl::Canvas small_canvas(const Shot& small, const LargePixels& pixels);
  void finish(Shaders& shaders, const ImageSettings& image, const Shot& shot, const LargePixels& pixels,
              glm::ivec2 dither_shift, const gl::Canvas& canvas);

 private:
  void send_palette(const PixelPalette& palette);

  gl::Target small_;
  gl::Target dithered_;
  gl::Target palette_;
};

}  // namespace sky
