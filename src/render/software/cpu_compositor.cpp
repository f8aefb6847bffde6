#include "render/software/cpu_compositor.hpp"

#include "tasks/executor.hpp"

namespace sky {
namespace {

GLint framebuffer_integer(const gl::Canvas& canvas, GLenum name) {
  GLint value = 0;
  canvas.bind();
  glGetIntegerv(name, &value);
  return value;
}

}  // namespace

bool CpuCompositor::serves(const Shot& shot, const gl::Canvas& canvas) {
  return shot.output == Output::kDisplay8 && !shot.transparent &&
         framebuffer_integer(canvas, GL_SAMPLE_BUFFERS) == 0;
}

void CpuCompositor::sort_stars(const DrawList& draw_list, std::vector<TileStars>& tiles) const {
  tiles.resize(size_t(tiles_.x) * size_t(tiles_.y));
  for (TileStars& tile : tiles) {
    tile.dots.clear();
    tile.sprites.clear();
  }
  const glm::vec2 last_pixel = glm::vec2(size_) - 0.5F;
  const auto for_each_tile = [&](glm::vec2 low, glm::vec2 high, const auto& visit) {
    if (high.x < 0 || high.y < 0 || low.x > float(size_.x) || low.y > float(size_.y)) return;
    const glm::uvec2 first = glm::uvec2(glm::clamp(low, glm::vec2(0), last_pixel)) / glm::uvec2(kTile);
    const glm::uvec2 last = glm::uvec2(glm::min(high, last_pixel)) / glm::uvec2(kTile);
    for (size_t row = first.y; row <= last.y; ++row) {
      for (size_t column = first.x; column <= last.x; ++column) visit(tiles[row * size_t(tiles_.x) + column]);
    }
  };
  for (const DotPatch* patch : draw_list.dots) {
    for (Dot dot : patch->dots) {
      dot.centre += patch->offset;
      for_each_tile(dot.centre - dot.radius, dot.centre + dot.radius,
                    [&](TileStars& tile) { tile.dots.push_back(dot); });
    }
  }
  for (const SpriteGroup& group : draw_list.sprites) {
    for (const Sprite& sprite : group.sprites) {
      for_each_tile(sprite.centre - sprite.reach(), sprite.centre + sprite.reach(),
                    [&](TileStars& tile) { tile.sprites.emplace_back(&sprite, &group.style); });
    }
  }
}

void CpuCompositor::develop(const Frame& frame, std::span<const DrawList> draw_lists,
                            const CpuField& starlight, const gl::Canvas& canvas) {
  size_ = frame.grid.size;
  tiles_ = (size_ + kTile - 1) / kTile;
  stars_.resize(draw_lists.size());
  for (size_t index = 0; index < draw_lists.size(); ++index) sort_stars(draw_lists[index], stars_[index]);

  // The pixels are written in the canvas's own order of rows and channels, so that the final blit is a plain
  // copy. A window stores its top row first, and may store blue first.
  const bool top_first = canvas.framebuffer == 0;
  // This query comes with ARB_ES2_compatibility, which Mesa always has.
  constexpr GLenum kColorReadFormat = 0x8B9B;
  const bool blue_first = top_first && framebuffer_integer(canvas, kColorReadFormat) == GL_BGRA;
  const int stride = (size_.x + Planes::kSlack - 1) / Planes::kSlack * Planes::kSlack;
  const glm::ivec2 in_picture(glm::round(frame.grid.first + glm::dvec2(frame.shot.size) / 2.0));
  pixels_.resize(size_t(stride) * size_t(size_.y));
  stacks_.resize(tasks::worker_count());
  tasks::parallel_for(size_t(tiles_.x) * size_t(tiles_.y), [&](size_t tile, size_t worker) {
    const glm::ivec2 corner = glm::ivec2(int(tile) % tiles_.x, int(tile) / tiles_.x) * kTile;
    const glm::ivec2 size = glm::min(size_ - corner, kTile);
    TileStack& stack = stacks_[worker];
    stack.start(frame.grid.part({0, size, corner}), corner, frame.scene.image);
    for (size_t index = 0; index < draw_lists.size(); ++index) {
      const DrawList& draw_list = draw_lists[index];
      draw_list.parts.empty() ? stack.draw_stars(draw_list, stars_[index][tile])
                              : stack.draw_fields(draw_list, starlight);
    }
    for (int y = 0; y < size.y; ++y) {
      develop_row(stack.light().row(y), stack.exact_row(y), frame.scene.image,
                  in_picture + corner + glm::ivec2(0, y), blue_first,
                  &pixels_[size_t(top_first ? size_.y - 1 - corner.y - y : corner.y + y) * size_t(stride) +
                           size_t(corner.x)],
                  size.x);
    }
  });

  picture_.reshape(size_, blue_first ? GL_BGRA : GL_RGBA8);
  gl::bind_texture(0, picture_.texture());
  glPixelStorei(GL_UNPACK_ROW_LENGTH, stride);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size_.x, size_.y, blue_first ? GL_BGRA : GL_RGBA, GL_UNSIGNED_BYTE,
                  pixels_.data());
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
  gl::copy_pixels(picture_.canvas(), canvas, top_first);
}

}  // namespace sky
