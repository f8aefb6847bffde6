#pragma once

#include <string>

#include "scene/parameter.hpp"

namespace sky {

/// A perspective camera that is tied to one sun, planet, moon or rock. Its place is fixed to the ground, so
/// it means little without the scene's time. Angles are in degrees. See visiting/eye.hpp for its geometry.
struct BodyCamera {
  static constexpr Range kFieldOfView{1, 140, "°"};

  std::string body;  ///< An address. While it is empty, the scene has its flat view.
  double latitude = 0;
  double longitude = 0;
  double altitude = 10'000;  ///< In km.
  double heading = 0;
  double pitch = -90;
  double roll = 0;
  double fov = 40;

  bool operator==(const BodyCamera&) const = default;

  bool used() const { return !body.empty(); }
  /// A panel narrows the altitudes to those that suit the body.
  void declare(Parameters& parameters, Range altitudes = {0, 1e10, "km"});
};

}  // namespace sky
