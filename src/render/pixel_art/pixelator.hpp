#pragma once

#include "render/pixel_art/large_pixels.hpp"
#include "render/shaders.hpp"

namespace sky {

/// Turns a small picture into pixel art, by dithering it to the palette and enlarging it.
class Pixelator {
 public:
  /// The settings with which to draw the small picture for `shot`.
  static Shot small_shot(const Scene& scene, Shot shot);
  /// Where to draw the small picture, before calling `finish`.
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
