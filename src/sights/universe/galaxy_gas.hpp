#pragma once

#include "sights/universe/host_galaxies.hpp"

namespace sky {

/// How a nebula that lives in galaxies differs, at one place and zoom, from what its layer states.
struct GasStyle {
  float glow = 0;        ///< Multiplies the light of the gas.
  float absorption = 0;  ///< Multiplies the depth of the dust.
  float coverage = 0;    ///< These two are added to the nebula's own.
  float dust = 0;
  /// The linear light of stars too faint to be told apart, and from 0 to 1, how much it is broken into
  /// clouds.
  glm::vec3 star_clouds{0};
  float mottling = 0;
  /// From 0 to 1: how far the gas still has the colours of the galaxy's paint, which are these.
  float painted = 0;
  glm::vec3 color{0};
  glm::vec3 second_color{0};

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
  GalaxyGas(const LayerView& layer_view, const Rect& rect);

  /// Whether there is none anywhere in the rectangle.
  bool empty() const { return hosts_.empty(); }
  GasStyle at(glm::dvec2 point) const;

 private:
  GasStyle style_at(glm::dvec2 point) const;
  /// A tile is the same all over, or it would have a seam. It is like its middle, unless that is far brighter
  /// or darker than most of the view, as a galaxy's core is.
  GasStyle style_of_tile() const;
  /// From 0 to 1.
  float nearness_to_a_sun(glm::dvec2 point) const;

  LayerView layer_view_;
  HostGalaxies hosts_;
  std::vector<Sight> systems_;
  std::optional<GasStyle> of_tile_;
};

}  // namespace sky
