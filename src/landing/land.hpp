#pragma once

#include "landing/atmosphere.hpp"
#include "visiting/neighbourhood.hpp"

namespace sky {

/// What the landscapes of one world share. Lengths are those of a GroundChart.
struct Land {
  /// All that its ground and its weather depend on, apart from the cloud cover.
  struct Ground {
    uint64_t id = 0;
    WorldClass world_class = WorldClass::kTemperate;
    std::array<Color, 3> colors{};  ///< Pale, dark and accent.
    double relief = 1, sea = 0, craters = 0, ice_caps = 0, glow = 0, storms = 0;
    ColorImage picture{};

    bool operator==(const Ground&) const = default;
  };

  /// The body must have ground.
  static Land of(const Scene& scene, const NearBody& body);
  bool operator==(const Land&) const = default;

  bool has_twilight() const { return air.depth_above(0).g > 0.04; }
  /// Whether its air is so thick that a low sun does not show.
  bool is_overcast() const { return air.depth_above(0).g > 0.7; }

  Ground ground;
  Atmosphere air;
  const char* shader = nullptr;  ///< That of its landform, which several classes may share.
  int variant = 0;               ///< It tells those apart.
  bool has_sea = false;          ///< Of water, lava or methane.
  bool has_mirror = false;       ///< That sea reflects.
  double highest = 0;            ///< No ground lies above this.
  double steepest = 1;           ///< About the slope of its steepest large forms.
  /// The texels of its clipmap's finest level are 2 to this power km wide.
  int finest_octave = -11;
  int base_levels = 4;             ///< So many of the coarsest levels come from the globe's own shader.
  glm::vec2 cloud_heights{4, 10};  ///< Of the deck and of the cirrus.
  glm::vec2 cloud_amounts{0};      ///< From 0 to 1.
  glm::vec3 underglow{0};          ///< The light that its lava casts upward.
  glm::vec3 airglow{0};            ///< The light of a thick haze at night.
};

}  // namespace sky
