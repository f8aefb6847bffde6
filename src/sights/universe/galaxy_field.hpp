#pragma once

#include <memory>
#include <unordered_map>

#include "scene/layers/galaxies.hpp"
#include "sights/placing/site_lattice.hpp"
#include "sights/universe/cosmic_web.hpp"

namespace sky {

/// The radius on screen at which nothing is left of a galaxy's paint.
inline constexpr double kPaintGone = 22;

/// From 0 to 1: how far the paint of a galaxy with this radius on screen has turned into stars and gas. A
/// tile or a skybox cannot hold a very large sight, so there it turns all at once.
double share_of_paint_handed_over(const LayerView& layer_view, double radius);

/// The radius from which any of it has.
double least_handed_over(const LayerView& layer_view);

/// How many doublings smaller than a galaxy its contents can be, at `radii` from its centre. Beyond that,
/// farther galaxies show. Its outskirts are thin, so there they show sooner.
double depth_of_galaxy(const Galaxies& settings, double radii);

inline glm::dvec2 farthest_corner(const Rect& rect, glm::dvec2 from) {
  return glm::mix(rect.high, rect.low, glm::greaterThan(from, (rect.low + rect.high) / 2.0));
}

/// The galaxies of a universe, as one view has them.
///
/// Each level of the lattice has a site in each cell, and a share of the sites hold a galaxy: more in groups
/// and filaments, and fewer in voids. A galaxy is left out if it lies within the depth of a larger one. That
/// larger one may itself be left out, so the question goes up level by level, but most places have none above
/// them and it soon ends. The answer depends on the place and the level alone, never on the view.
class GalaxyField {
 public:
  /// A frame needs one many times, so ask Universe::field_in.
  explicit GalaxyField(const LayerView& layer_view);

  bool serves(const LayerView& layer_view) const { return lattices_.serves(layer_view); }
  LatticeLevels& lattices() { return lattices_; }
  CosmicWeb& web() { return web_; }
  /// Appends the galaxies that `search` asks for, whether or not they are present.
  void find(const Search& search, std::vector<Sight>& galaxies);
  /// Whether a sight of this size or place would rival the planets of some star.
  bool lies_in_a_system(const Sight& sight);

 private:
  void find_on_level(const Search& search, int level, std::vector<Sight>& galaxies);
  /// The galaxy that a cell would hold if there were no larger ones.
  Sight candidate(int level, glm::i64vec2 cell, uint64_t bits);
  /// In a cosmic web, this also gives the candidate's id its role.
  bool is_filled(Sight& candidate, glm::i64vec2 cell, uint64_t bits);
  bool is_filled_in_web(Sight& candidate, glm::i64vec2 cell, double rank, double share);
  /// From 0 to 1. The home galaxy has a group of its own.
  double nearness_to_home(const Sight& candidate) const;
  bool exists(const Sight& candidate);
  /// Whether `hidden_by` holds for some galaxy of a coarser level whose cell holds `point`.
  bool is_hidden(int own_level, glm::dvec2 point, const std::function<bool(const Sight&)>& hidden_by);
  /// Whether one larger galaxy hides all that a level could have in `rect`.
  bool is_all_hidden(const Rect& rect, int level);
  bool hides(const Sight& larger, const Sight& smaller) const;
  double web_noise(int level, glm::dvec2 point);

  const Universe& universe_;
  LatticeLevels lattices_;
  CosmicWeb web_;
  std::optional<Sight> placed_;                // The home galaxy, or the layer's single one.
  std::unordered_map<uint64_t, bool> exists_;  // By id.
};

}  // namespace sky
