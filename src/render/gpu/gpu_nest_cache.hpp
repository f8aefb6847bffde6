#pragma once

#include <array>

#include "render/nest/nest_cache.hpp"

namespace sky {

/// Adds up the slices of Star Nest with nest/merge.frag.
class GpuNestCache : public NestCache {
 public:
  GpuNestCache() : NestCache(Readback::kNone) {}

 private:
  void start_afresh(Shaders& shaders) override;
  void merge(Shaders& shaders, std::vector<Slice> slices, std::vector<Field> fields, double opacity,
             double blend) override;
  /// How many slices one draw adds up. A draw can sample only so many textures.
  size_t group_size() const { return std::min(nest_.most_slices(), kMostFields); }
  std::string merge_defines(bool first, bool last) const;

  std::array<gl::Target, 2> sums_;    // The sum of the groups so far, written and read in turn.
  std::array<gl::Target, 2> frames_;  // This frame's result, and the previous frame's.
};

}  // namespace sky
