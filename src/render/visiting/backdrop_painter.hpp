#pragma once

#include "render/sights/sight_batch.hpp"
#include "render/visiting/projection.hpp"
#include "visiting/system_sky.hpp"

namespace sky {

/// Draws one tile of a settled picture, as Renderer::draw_settled does.
using DrawSettled = std::function<void(const Scene&, const Shot&, glm::ivec2 corner, const gl::Canvas&)>;

/// Paints all of a system's sky but its single stars: the galaxy that it lies in, and its scene's gas in
/// front of that.
class BackdropPainter {
 public:
  BackdropPainter(Shaders& shaders, DrawSettled draw_settled)
      : shaders_(shaders), draw_settled_(std::move(draw_settled)) {}

  void set_sky(const SystemSky& sky, const std::optional<PlaceInGalaxy>& place);
  /// Paints the tile at `corner` of a picture of `size`, into an empty piece of a field that has the tile's
  /// size.
  void paint(const SphereCamera& camera, glm::ivec2 size, glm::ivec2 corner, const gl::Canvas& piece);

 private:
  void paint_band(const PlaceInGalaxy& place);
  void paint_whole_galaxy(const PlaceInGalaxy& place);
  void lay_over(const gl::Target& picture, const gl::Canvas& piece, const char* defines);

  Shaders& shaders_;
  DrawSettled draw_settled_;
  Scene scene_;
  std::optional<PlaceInGalaxy> place_;
  RayMap ray_map_;
  SightBatch batch_;
  gl::Target galaxy_, gas_;
};

}  // namespace sky
