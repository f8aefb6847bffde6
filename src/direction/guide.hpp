// Chooses which sight to visit next, in any scene. For a universe, see itinerary.hpp and director.hpp.
#pragma once

#include "direction/visit_log.hpp"

namespace sky {

enum class Choosing {
  kNearest,
  kVaried,  ///< The one among the nearest that adds most to a film.
};

/// A sight that has not been visited, which it notes. Once all have been visited it starts again. Empty if
/// the scene has no sights.
std::optional<Landmark> visit_next(const Scene& scene, VisitLog& visits, Choosing choosing);

}  // namespace sky
