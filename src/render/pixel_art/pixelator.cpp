#include "render/pixel_art/pixelator.hpp"

#include <algorithm>
#include <glm/geometric.hpp>

namespace sky {

Shot Pixelator::small_shot(const Scene& scene, Shot shot) {
  shot.steady.reset();
  if (!scene.image.has_palette()) return shot;
  // The small picture gets 16 bits. The dither of an 8-bit picture is fixed to the screen, and in a pan it
  // would flip pixels from one colour of the palette to another.
  shot.output = Output::kDisplay16;
  shot.blending = BlendSpace::kSrgb;
  return shot;
}

gl::Canvas Pixelator::small_canvas(const Shot& small, const LargePixels& pixels) {
  small_.reshape(pixels.grid.size, texture_format(small.output), gl::Sampling::kNearest);
  return small_.canvas();
}

/// Uploads the palette, sorted from dark to light. Two colours then make the same dither pattern, whichever
/// of them is nearer to the colour that is wanted.
void Pixelator::send_palette(const PixelPalette& palette) {
  std::vector<glm::vec4> colors;
  colors.reserve(palette.colors.size());
  for (const Color& color : palette.colors)
    colors.emplace_back(color, glm::dot(color, {glsl::kLumaRed, glsl::kLumaGreen, glsl::kLumaBlue}));
  std::stable_sort(colors.begin(), colors.end(),
                   [](glm::vec4 one, glm::vec4 other) { return one.a < other.a; });
  palette_.reshape({int(colors.size()), 1}, GL_RGBA32F, gl::Sampling::kNearest);
  gl::bind_texture(0, palette_.texture());
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, palette_.size().x, 1, GL_RGBA, GL_FLOAT, colors.data());
}

void Pixelator::finish(Shaders& shaders, const ImageSettings& image, const Shot& shot,
                       const LargePixels& pixels, glm::ivec2 dither_shift, const gl::Canvas& canvas) {
  if (image.has_palette()) {
    send_palette(image.palette);
    dithered_.reshape(pixels.grid.size, texture_format(shot.output), gl::Sampling::kNearest);
    dithered_.canvas().bind();
    const gl::Program& dither = shaders.screen("pixel_art/dither.frag");
    dither.set_texture("picture", 0, small_.texture());
    dither.set_texture("palette", 1, palette_.texture());
    dither.set("color_count", palette_.size().x);
    dither.set("first_pixel", glm::vec2(pixels.first + dither_shift));
    dither.set("dither", image.dither);
    dither.set("transparent", int(shot.transparent));
    dither.set("gives_light", int(shot.output == Output::kLinear));
    shaders.draw_screen();
  }
  canvas.bind();
  const gl::Program& enlarge = shaders.screen("pixel_art/enlarge.frag");
  enlarge.set_texture("picture", 0, (image.has_palette() ? dithered_ : small_).texture());
  enlarge.set("offset", glm::vec2(pixels.inset - canvas.corner));
  enlarge.set("side", double(pixels.side));
  shaders.draw_screen();
}

}  // namespace sky
