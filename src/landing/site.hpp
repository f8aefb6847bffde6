#pragma once

#include "landing/viewpoint.hpp"

namespace sky {

struct SiteWish {
  static constexpr Range kNumber{1, 1e6};

  int number = 1;
  /// Otherwise the sun is low, or has just set. A world with no air has its stars by day, and does not heed
  /// this.
  bool at_night = false;
  double shape = kReferenceAspect;  ///< The width of the picture over its height.
  bool soon = false;                ///< It takes the nearest evening, and not the best.
};

/// The camera at a viewpoint that makes the best picture of this shape, at the scene's time.
BodyCamera best_picture_from(const Viewpoint& viewpoint, const Scene& scene, const Neighbourhood& around,
                             double shape);

/// Puts a scene's camera at a scenic site of a world, and goes to the best of the next evenings there.
/// Returns the merit of the picture, which is about 1 for a fair one. Throws InputError if the address names
/// nothing that has ground.
double land(Scene& scene, std::string_view address, const SiteWish& wish, Surveyor& surveyor);

}  // namespace sky
