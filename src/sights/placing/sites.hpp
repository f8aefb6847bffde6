// Where sights are. Every level of the lattice has a site in each cell, of about the cell's size. Layers that
// have the same seed share these sites out, so that their sights keep clear of one another.
#pragma once

#include "scene/layers/parts/scatter.hpp"
#include "sights/sight.hpp"
#include "sights/universe/host_galaxies.hpp"

namespace sky {

/// How one type of sight lives. Radii are in view heights. Stored scenes depend on all of it.
struct ScatterRules {
  /// Each site has a random rank from 0 to 1. This kind takes the ranks from here on, a 25th of them for each
  /// unit of abundance, and wraps round at 1. A new kind should start at a rank that the others do not
  /// usually reach.
  double first_site = 0;
  double appears = 0.01;     ///< It starts to fade in at this radius, and is whole at three times that.
  double dissolves = 1.6;    ///< It starts to fade away at this radius, and is gone at four times that.
  double prominent = 0.025;  ///< From this radius on, people would notice if it faded in a loop.
  bool solid = false;        ///< It does not dissolve, but ends as sights/solid_bodies.hpp says.
  /// For a layer that lives in galaxies: the chance, from 0 to 1, that the sight with this id is born in such
  /// a place. If this is empty, sights follow the stars.
  std::function<double(uint64_t id, const Habitat&)> suitability{};
  /// For such a layer: a sight's size, as HostGalaxies counts it, over its radius.
  double size_in_galaxy = 5;

  double gone() const;
  /// A placed sight never fades in, and one that is large by design gets its stated size in full. `share` is
  /// the sight's radius over that of its site.
  double presence(const Scatter& scatter, double radius, double share = 1) const;
};

/// The id of the sight that the layer shows when it is single.
uint64_t id_of_single(const Scatter& scatter, const LayerView& layer_view);

/// Appends the sights that `search` asks for, the coarsest level first. A picture that tiles gets its own
/// sights again in each repeat.
void scatter_sights(const Scatter& scatter, const ScatterRules& rules, const LayerView& layer_view,
                    const Search& search, std::vector<Sight>& sights);

/// The same for a kind that has its own way to `find` them. This adds tiles, loops and masks.
void arrange_sights(const Scatter& scatter, const ScatterRules& rules, const LayerView& layer_view,
                    const Search& search, const SightFinder& find, std::vector<Sight>& sights);

// Two steps of that, for a kind that needs them apart.

/// A tile's own sights are those with their centres in it. One that is larger than the tile is left out,
/// unless it was placed.
void repeat_in_tiles(const Scatter& scatter, const LayerView& layer_view, const Search& search,
                     const SightFinder& find, std::vector<Sight>& sights);
/// Acts on the sights from index `first` on, and drops those of which nothing is kept.
void apply_mask(const Scatter& scatter, const LayerView& layer_view, std::vector<Sight>& sights,
                size_t first);

}  // namespace sky
