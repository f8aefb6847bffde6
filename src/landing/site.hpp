#pragma once

#include "landing/surveyor.hpp"

namespace sky {

struct SiteWish {
  static constexpr Range kNumber{1, 1e6};

  int number = 1;
  /// The height of the setting sun, in degrees. Without it, each site has a good hour of its own.
  std::optional<double> sun{};
  /// So many evenings are compared, for their weather and for what is in their sky. The first is the one that
  /// is nearest to the scene's time.
  int evenings = 10;
  double shape = kReferenceAspect;  ///< The width of the picture over its height.
};

/// Puts a scene's camera at a scenic site of a world, and goes to a good time there. Returns the merit of the
/// picture, which is about 1 for a fair one. Throws InputError if the address names nothing that has ground.
double land(Scene& scene, std::string_view address, const SiteWish& wish, Surveyor& surveyor);

}  // namespace sky
