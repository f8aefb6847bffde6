#pragma once

#include "render/landing/clipmap.hpp"
#include "render/landing/land_light.hpp"
#include "render/visiting/projection.hpp"

namespace sky {

/// How carefully a landscape is painted.
struct LandQuality {
  double least_stride;  ///< Of a ray, over its distance.
  int air_steps;        ///< Along a ray that leaves for space.
  int cloud_octaves;
  int finest_detail;  ///< The most octaves that are added to the clipmap's, for each pixel.
  double fringe;      ///< The width of a crest's soft edge, in texels. With 0, there is none.
};

inline constexpr LandQuality kSettledLand{0.006, 18, 11, 7, 1.2}, kMovingLand{0.022, 6, 7, 1, 0};

/// The uniforms of shaders/landing/picture.glsl that say what is wanted of it.
struct LandRequest {
  LandQuality quality = kSettledLand;
  double presence = 1;
  bool draws_shadow = false;
  bool is_linear = false;       ///< Otherwise its highlights are held back, for a screen.
  glm::vec2 distances{0, 1e9};  ///< Only the ground between these is drawn.
  bool draws_sky = true;
};

/// Where an eye stands over a clipmap.
struct Standpoint {
  const Clipmap* clipmap = nullptr;
  glm::dvec2 place{0};
  double height = 0;        ///< Above sea level.
  double finest_level = 0;  ///< Of those that may show.

  bool operator==(const Standpoint&) const = default;
};

/// The landscape around one standpoint at one moment, ready to be painted in any projection and in any number
/// of pieces.
class LandPainter {
 public:
  /// The clock runs at the world's rate of motion.
  void set(Shaders& shaders, const LandDrawing& drawing, const Standpoint& standpoint, const LandLight& light,
           const SceneClock& clock);

  /// Replaces what a piece of a field holds. The projection has the axes of the ground, and its grid lies on
  /// all of that field.
  void paint(Shaders& shaders, const AirTables& air, const EyeProjection& projection,
             const LandRequest& request, const gl::Canvas& piece) const;

 private:
  std::optional<LandDrawing> drawing_;
  Standpoint standpoint_;
  LandLight light_;
  SceneClock clock_;
  gl::Target weather_;
};

/// Has the shaders of a landscape built in the background, for a picture of this format. Returns whether they
/// are ready.
bool prepare_landscape(Shaders& shaders, const LandDrawing& drawing, GLenum format);

}  // namespace sky
