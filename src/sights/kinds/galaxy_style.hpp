#pragma once

#include <array>
#include <cstdint>
#include <glm/vec3.hpp>

namespace sky {

/// What sets one galaxy apart, both from afar and from inside. It follows from the galaxy's id alone. A layer
/// heeds it as far as its `individuality`, `own_colors` and `own_weather` say.
struct GalaxyStyle {
  explicit GalaxyStyle(uint64_t id);

  /// The first, second and hot colours of its gas, as linear light. The hues vary from place to place,
  /// between these two palettes.
  using Palette = std::array<glm::vec3, 3>;
  std::array<Palette, 2> palettes() const;

  glm::vec3 knot_color;  ///< Linear.
  glm::vec3 arm_tint;    ///< These four are in doublings.
  glm::vec3 core_tint;
  double dust_lanes;
  double bulge;

  float coverage;  ///< These three are added to the nebula's own.
  float dust;
  float filaments;
  float glow;  ///< Multiplies the light of the gas.

 private:
  size_t scheme_;
  double hue_turn_;
};

}  // namespace sky
