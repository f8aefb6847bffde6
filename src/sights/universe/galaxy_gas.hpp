#pragma once

#include "scene/layers/nebula.hpp"
#include "sights/kinds/galaxy_style.hpp"
#include "sights/universe/host_galaxies.hpp"
#include "sights/universe/web_glow.hpp"

namespace sky {

/// How a nebula that lives in galaxies differs, at one place and zoom, from what its layer states.
struct GasStyle {
  float glow = 0;        ///< Multiplies the light of the gas.
  float absorption = 0;  ///< Multiplies the depth of the dust.
  float coverage = 0;    ///< These three are added to the nebula's own.
  float dust = 0;
  float filaments = 0;
  /// The linear light of stars too faint to be told apart, and from 0 to 1, how much it is broken into
  /// clouds. From 1 to 2, it is also drawn into threads.
  glm::vec3 star_clouds{0};
  float mottling = 0;
  /// From 0 to 1: how far the gas has the galaxy's colours, which are these, in place of its layer's.
  float own_share = 0;
  glm::vec3 color{0};
  glm::vec3 second_color{0};
  /// The same for the colour of its cores, which the galaxy's paint does not have.
  float own_hot_share = 0;
  glm::vec3 hot_color{0};

  /// Adds a share of another, to blend several.
  void add(const GasStyle& other, float weight);
};

/// The gas and the unresolved stars that a galaxy's paint turns into.
///
/// As the paint fades, this takes over its light, in the same places and colours, so only the fine detail
/// changes. Deeper in, the glow of the stars sinks to let the black of space through, as an eye would adapt,
/// and the gas takes the nebula's own colours. It is dimmer around a sun, so that the planets stand out. Near
/// the end of the galaxy's depth, all of it thins out.
class GalaxyGas {
 public:
  /// For points in `rect`. The universe must have galaxies.
  GalaxyGas(const Nebula& nebula, const LayerView& layer_view, const Rect& rect);

  /// Whether there is none anywhere in the rectangle.
  bool empty() const { return (hosts_.empty() && web_.empty()) || is_all_cleared_; }
  GasStyle at(glm::dvec2 point) const;

 private:
  /// What is the same all over one galaxy.
  struct Climate {
    GalaxyStyle style;
    std::array<GalaxyStyle::Palette, 2> palettes;
    std::optional<glm::dvec2> origin;  ///< Of the world, in the radii of the home galaxy.
  };

  /// These three heed `own_colors` and `own_weather`, `gathering`, and `calm`.
  void add_climate(GasStyle& gas, const Climate& climate, uint64_t id, glm::dvec2 offset) const;
  void gather(GasStyle& gas, const Climate& climate, const Sight& galaxy, glm::dvec2 offset) const;
  void calm(GasStyle& gas, glm::dvec2 point) const;
  GasStyle style_at(glm::dvec2 point) const;
  /// A tile is the same all over, or it would have a seam. It is like its middle, unless that is far brighter
  /// or darker than most of the view, as a galaxy's core is.
  GasStyle style_of_tile() const;
  /// From 0 to 1.
  float nearness_to_a_sun(glm::dvec2 point) const;

  Nebula nebula_;
  LayerView layer_view_;
  HostGalaxies hosts_;
  std::vector<Climate> climates_;  // One for each host.
  WebGlow web_;
  bool is_all_cleared_ = false;  // By one system.
  std::vector<Sight> systems_;
  std::optional<GasStyle> of_tile_;
};

}  // namespace sky
