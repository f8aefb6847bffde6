#pragma once

#include "render/cpu/bending.hpp"
#include "render/sheet_plan.hpp"
#include "render/starlight.hpp"

namespace sky {

/// Draws a soft sheet as it is seen through the lenses of black holes. The sheet's pass draws, unbent, the
/// part of the sky that the frame's light comes from, and that image is then resampled. On the sphere nothing
/// is resampled, because there the pass can be given the bent direction of each pixel.
class SheetBender {
 public:
  SheetBender(Shaders& shaders, const Passes& passes) : shaders_(shaders), passes_(passes) {}

  /// The frame for which the caches of a sheet must be kept. It is wider than `frame` if the sheet is bent.
  static Frame source_frame(const Frame& frame, const PlannedSheet& planned);

  void drop_caches() { mapped_.reset(); }

  /// Takes the place of Pass::draw. `starlight` is that of the frame itself. `unbent` is for the pass to draw
  /// in.
  Sheet draw(const Frame& frame, const PlannedSheet& planned, const std::optional<Field>& starlight,
             gl::Target& target, gl::Target& unbent);
  /// Takes the place of Pass::record, for a moving frame. The list may point into `bent`.
  DrawList record(const Frame& frame, const PlannedSheet& planned, BentSheet& bent);

 private:
  Sheet draw_unbent(const Frame& source, const PlannedSheet& planned, gl::Target& target);
  /// A texture with the offset from each texel to its source in xy, and in z 1 for a secondary image.
  Field map_sources(const Lenses& lenses, const Grid& grid, bool moving);

  Shaders& shaders_;
  const Passes& passes_;
  Starlight starlight_;
  RayMap bent_rays_;
  gl::Target secondary_;
  gl::Target map_;
  std::optional<std::pair<Lenses, Grid>> mapped_;  // What `map_` was made for, in a moving frame.
  std::vector<glm::vec4> offsets_;
  Planes unbent_;
};

}  // namespace sky
