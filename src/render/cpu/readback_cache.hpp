#pragma once

#include "gl/objects.hpp"
#include "render/cpu/planes.hpp"
#include "world/shader_constants.hpp"

namespace sky {

/// The processor's copy of a texture, which wraps around. Only the pieces that were drawn on are read back.
class ReadbackCache {
 public:
  /// What the texture's texels hold.
  enum class Texels { kField, kLight, kOneValue };

  /// Turns the alpha of field/texel.glsl into how much is hidden. See `split_channels`.
  static inline const glm::vec2 kOpacityOfField{1, -1 / glsl::kTransmittanceScale};

  void reshape(glm::ivec2 size, Texels texels);
  /// Notes that a piece has been drawn on, but is empty outside the part `drawn`.
  void mark_dirty(const gl::Canvas& piece, const gl::Canvas& drawn) { dirty_.emplace_back(piece, drawn); }
  /// Reads what is owed, and so waits for GL.
  void read_dirty();

  /// Light, and in alpha how much it hides.
  const Planes& planes() const { return planes_; }
  /// False if all texels from `low` to `high` are known to be empty.
  bool has_any(glm::ivec2 low, glm::ivec2 high) const;

 private:
  static constexpr int kBlock = 16;

  void read(const gl::Canvas& drawn);
  void update_occupancy(const gl::Canvas& piece);

  Planes planes_;
  Texels texels_ = Texels::kField;
  glm::ivec2 blocks_{0};
  std::vector<uint8_t> used_;  // For each block.
  std::vector<std::pair<gl::Canvas, gl::Canvas>> dirty_;
};

}  // namespace sky
