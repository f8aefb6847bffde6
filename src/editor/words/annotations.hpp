// What "names on" marks on the sky: which sights get a name, and where orbits run. Lengths are in view
// heights.
#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

struct NamedSight {
  Sight sight;
  double opacity;
};

/// The sights in a part of the view that are prominent enough for a name, the largest first. A universe has
/// thousands in every view, so there the bar depends on the family.
std::vector<NamedSight> named_sights(const Scene& scene, const Rect& rect);

/// An unbroken part of an orbit.
struct OrbitArc {
  std::vector<glm::dvec2> points;
  double opacity;
};

/// The orbits in a part of the view, which are broken wherever they meet a body. An orbit fades in as it
/// grows large enough to tell from its sun or planet, and fades out as it outgrows the view.
std::vector<OrbitArc> orbit_arcs(const Scene& scene, const Rect& rect);

}  // namespace sky
