#pragma once

#include "render/landing/horizon_table.hpp"
#include "render/landing/land_light.hpp"
#include "render/landing/wanted_texels.hpp"

namespace sky {

/// How carefully a landscape is painted.
struct LandQuality {
  double least_stride;  ///< Of a ray, over its distance.
  int air_steps;        ///< Along a ray that leaves for space.
  int cloud_octaves;
  double fringe;  ///< The width of a crest's soft edge, in texels. With 0, there is none.
  /// Rays are not marched if a table will do, and the ground gets no finer forms than those of the clipmap.
  bool is_quick;
};

inline constexpr LandQuality kSettledLand{0.006, 15, 11, 1.2, false}, kMovingLand{0.014, 6, 9, 1.2, false},
    kQuickLand{0.03, 4, 7, 0, true};

/// What is wanted of a picture. See the uniforms of shaders/landing/veil.frag.
struct LandRequest {
  LandQuality quality = kSettledLand;
  double presence = 1;
  bool draws_shadow = false;
  bool is_linear = false;       ///< Otherwise its highlights are held back, for a screen.
  glm::vec2 distances{0, 1e9};  ///< Only the ground between these is drawn.
  bool draws_sky = true;
  bool is_large = false;  ///< It has so many rays that a table of where they may start is worth its cost.
  /// What an earlier picture shows is left out. See `picture_projection`.
  glm::mat3 to_earlier_picture{0};
};

/// The landscape around one standpoint at one moment.
struct LandMoment {
  LandDrawing drawing;
  Standpoint standpoint;
  LandLight light;
  SceneClock clock;  ///< It runs at the world's rate of motion.
};

/// Paints landscapes, in any projection and in any number of pieces. One pass finds where each ray ends, the
/// next shades the ground there, a third adds what a sea reflects, and the last lays the air and the clouds
/// over that.
class LandPainter {
 public:
  /// It has these tables for every later call.
  const AirTables& air_of(Shaders& shaders, const Land& land);

  /// Replaces what a piece of a field holds. The projection has the axes of the ground, and its grid lies on
  /// all of that field.
  void paint(Shaders& shaders, const LandMoment& moment, const EyeProjection& projection,
             const LandRequest& request, const gl::Canvas& piece);

 private:
  void update_weather(Shaders& shaders, const LandMoment& moment);

  AirTables air_;
  HorizonTable horizons_, no_horizons_;
  WantedTexels wanted_;
  gl::Target weather_, hits_, shaded_, reflections_;
  std::optional<std::tuple<Land, glm::dvec3, double, double>>
      weather_of_;  // Its world, its place and its time.
};

/// Has the shaders of a landscape built in the background, for a picture of this format. Returns whether they
/// are ready.
bool prepare_landscape(Shaders& shaders, const LandDrawing& drawing, GLenum format);

}  // namespace sky
