#include "sights/kinds/system.hpp"

#include <glm/geometric.hpp>

#include "sights/dice.hpp"

namespace sky {
namespace {

glm::dvec2 along_axis(glm::dvec2 point, glm::dvec2 axis) {
  return point.x * axis + point.y * glm::dvec2(-axis.y, axis.x);
}

}  // namespace

System::System(const Systems& settings, uint64_t id) : id_(id) {
  Dice dice(id, settings.scatter.straying());
  star_id = (id & ~uint64_t{255}) | uint64_t(dice.around(127.5, 127.5));
  activity = settings.activity * dice.times(0.6);
  const int count = int(dice.around(settings.planets + 0.5, 1.9));
  planets = settings.planets == 0 ? 0 : std::clamp(count, 1, Systems::kMostPlanets);
  axis_ = dice.heading(settings.angle, 50);
  tilt = settings.scatter.tilt_between(settings.tilt, dice.uniform(30, 55));
  facing_ = exact_cos(tilt / 360);
  start_ = dice.uniform();
}

System::Orbit System::orbit(int index) const {
  constexpr double kInnermost = 0.48;
  constexpr double kOutermost = 1 - kMostPlanet;
  constexpr double kGoldenTurn = 0.382;  // It keeps the planets apart.
  constexpr double kLeanToViewer = 0.3;  // More of each is lit than would truly be, so that none is lost.
  Orbit orbit{hash(id_, index), {}, 0, {}};
  Dice dice(~orbit.id, 1);
  const double distance = std::lerp(kInnermost, kOutermost, (index + dice.uniform(0.3, 0.7)) / planets);
  const glm::dvec2 bearing = dice.heading(360 * (start_ + kGoldenTurn * index), 10);
  const glm::dvec2 outward = along_axis({bearing.x, bearing.y * facing_}, axis_);
  orbit.place = distance * outward;
  orbit.radius = dice.uniform(kLeastPlanet, kMostPlanet);
  const double behind = bearing.y * std::sqrt(1 - facing_ * facing_);
  orbit.pose.star = glm::normalize(glm::dvec3(-outward, 0.7 * behind + kLeanToViewer));
  orbit.pose.axis = along_axis(dice.heading(0, 20), axis_);
  orbit.pose.tilt = dice.uniform(12, 32) / 360;
  return orbit;
}

double System::disc_share(const Sight& sun) {
  constexpr double kLargestPoint = 2.5;  // The disc's radius in pixels at 1080p.
  return smooth(std::log2(sun.radius * kDisc * kReferenceHeight / kLargestPoint) / 2);
}

}  // namespace sky
