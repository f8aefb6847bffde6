#pragma once

#include "render/composite/occupancy.hpp"
#include "render/shaders.hpp"

namespace sky {

/// Gathers sprites of one kind at a time, draws them on the bound target, and notes where it has drawn.
class SpriteQueue {
 public:
  explicit SpriteQueue(Shaders& shaders) : shaders_(shaders) {}

  void start(glm::ivec2 size) {
    size_ = size;
    waiting.clear();
    occupancy = Occupancy(size);
  }

  /// The program is linked even for no sprites, and so not in flight when the first one comes into view.
  void flush(std::string_view fragment, std::string_view defines = {}, glm::vec3 core_color = {}) {
    std::erase_if(waiting, [&](const Sprite& sprite) { return !sprite.touches(size_); });
    for (const Sprite& sprite : waiting) occupancy.add(sprite);
    const gl::Program& program = shaders_.sprite(fragment, defines);
    program.set("core_color", core_color);
    batch_.draw(program, waiting, size_);
    waiting.clear();
  }

  std::vector<Sprite> waiting;
  Occupancy occupancy;

 private:
  Shaders& shaders_;
  SpriteBatch batch_;
  glm::ivec2 size_{0};
};

}  // namespace sky
