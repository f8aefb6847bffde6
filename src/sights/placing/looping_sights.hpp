// The sights of a film that loops. Its last frame must lead into its first, although the view has moved on.
//
// Small sights cross-fade, as stars do, from the sky that the view travels through to the same journey one
// loop earlier. A prominent sight must not fade. If the loop travels so far that the sight leaves the view
// and can come round again, it passes by. Otherwise it stays where it is in the first frame, while the sky
// moves on.
#pragma once

#include <span>
#include <vector>

#include "sights/sight.hpp"

namespace sky {

/// Appends the sights of this frame of the loop, with the share of each that shows in `kept`.
void find_looping_sights(const LayerView& layer_view, const Search& search, double prominent_radius,
                         const SightFinder& find, std::vector<Sight>& sights);

/// For sights that live in galaxies. While the galaxies hold still, these show only where the first frame has
/// a galaxy that could hold them, wherever the view has got to. See ScatterRules for `size_in_galaxy`.
void keep_to_still_galaxies(const LayerView& layer_view, const Rect& rect, double size_in_galaxy,
                            std::span<Sight> sights);

}  // namespace sky
