#pragma once

#include "gl/objects.hpp"
#include "render/cpu/planes.hpp"
#include "world/shader_constants.hpp"

namespace sky {

/// A copy in main memory of a texture that wraps around, for the CPU path. Only the pieces that have been
/// drawn on are read back from GL. It also tracks which blocks of a field are empty, so that they can be
/// skipped.
class ReadbackCache {
 public:
  /// What the texture holds: a field in the format of field/texel.glsl, light that hides nothing, or a single
  /// channel.
  enum class Texels { kField, kLight, kOneValue };

  /// The `alpha_line` for `split_channels` that turns a field's scaled transmittance into opacity.
  static inline const glm::vec2 kOpacityOfField{1, -1 / glsl::kTransmittanceScale};

  void reshape(glm::ivec2 size, Texels texels);
  /// Notes that `piece` of the texture has been redrawn, and that all of it is empty but the part `drawn`.
  void mark_dirty(const gl::Canvas& piece, const gl::Canvas& drawn) { dirty_.emplace_back(piece, drawn); }
  /// Reads back every piece that has been marked dirty. This waits for GL to finish drawing them.
  void read_dirty();

  /// For an image that the CPU makes, and that no texture holds. The caller must fill every texel.
  Planes& planes_to_fill(glm::ivec2 size) {
    reshape(size, Texels::kLight);
    return planes_;
  }

  /// The copy. Its alpha is opacity, and no longer transmittance.
  const Planes& planes() const { return planes_; }
  /// Changes whenever the copy may have changed. No two caches ever have the same.
  uint64_t version() const { return version_; }
  /// False if all texels from `low` to `high` are known to be empty.
  bool has_any(glm::ivec2 low, glm::ivec2 high) const;

 private:
  static constexpr int kBlock = 16;

  void read(const gl::Canvas& drawn);
  void update_occupancy(const gl::Canvas& piece);

  Planes planes_;
  uint64_t version_ = 0;
  Texels texels_ = Texels::kField;
  glm::ivec2 blocks_{0};
  std::vector<uint8_t> used_;  // For each block, 1 if any of its texels is not empty.
  std::vector<std::pair<gl::Canvas, gl::Canvas>> dirty_;  // The arguments of `mark_dirty`.
};

}  // namespace sky
