#include "landing/time_of_day.hpp"

#include <fmt/format.h>

#include "scene/limits.hpp"
#include "sights/sight_kind.hpp"
#include "world/error.hpp"

namespace sky {

std::optional<double> length_of_day(const Scene& scene, const NearBody& body) {
  const double motion = motion_of(scene.layers[body.layer]);
  if (!body.world || body.world->day == 0 || body.world->world_class == WorldClass::kEyeball || motion == 0)
    return std::nullopt;
  return body.world->day / motion;
}

double hour_of_day(const BodyCamera& camera, const Neighbourhood& around) {
  const glm::dvec3 sun = around.suns.front().direction * around.visited().ground;
  const double turns = 0.5 + (camera.longitude - degrees_of({sun.z, sun.x})) / 360;
  return 24 * (turns - std::floor(turns));
}

double time_of_hour(Scene scene, double hour, double day) {
  // The world goes on round its sun meanwhile, so each step leaves a share of the way.
  constexpr int kSteps = 12;
  for (int step = 0; step < kSteps; ++step) {
    const double hours = hour - hour_of_day(scene.camera, Neighbourhood::of(scene, scene.camera.body));
    scene.time = std::clamp(scene.time + (step == 0 ? hours : std::remainder(hours, 24)) / 24 * day,
                            -limits::kSeconds, limits::kSeconds);
  }
  return scene.time;
}

double height_of_sun(const BodyCamera& camera, const Neighbourhood& around) {
  return 90 - glm::degrees(angle_between(glm::normalize(Eye::of(camera, around).place),
                                         around.suns.front().direction));
}

std::optional<double> time_of_setting_sun(Scene scene, double degrees, double days) {
  constexpr int kStepsADay = 36, kHalvings = 30;
  const std::optional<double> day =
      length_of_day(scene, Neighbourhood::of(scene, scene.camera.body).visited());
  if (!day) return std::nullopt;
  const auto is_higher = [&](double time) {
    scene.time = time;
    return height_of_sun(scene.camera, Neighbourhood::of(scene, scene.camera.body)) >= degrees - 1e-6;
  };
  double early = scene.time;
  const double last = std::min(early + days * *day, limits::kSeconds - *day);
  for (bool was_higher = is_higher(early); early < last; early += *day / kStepsADay) {
    double late = early + *day / kStepsADay;
    if (!std::exchange(was_higher, is_higher(late)) || was_higher) continue;
    for (int halving = 0; halving < kHalvings; ++halving)
      (is_higher((early + late) / 2) ? early : late) = (early + late) / 2;
    return early;
  }
  return std::nullopt;
}

void wait_for_sun(Scene& scene, double degrees) {
  constexpr double kDays = 60;
  if (!scene.camera.used())
    throw InputError("the scene has no camera; add --land ADDRESS or --visit ADDRESS");
  const Neighbourhood around = Neighbourhood::of(scene, scene.camera.body);
  if (around.suns.empty()) throw InputError("the camera is at a sun, which has no time of day");
  if (!length_of_day(scene, around.visited())) {
    throw InputError(
        fmt::format("this world does not turn, so its sun always stands {:.1f} degrees high here; move the "
                    "camera, or try another --site",
                    height_of_sun(scene.camera, around)));
  }
  const std::optional<double> time = time_of_setting_sun(scene, degrees, kDays);
  if (!time) {
    throw InputError(
        fmt::format("at latitude {:.0f}, the sun does not sink through that height in the next {} days",
                    scene.camera.latitude, kDays));
  }
  set_time_at_body(scene, *time);
}

void set_time_at_body(Scene& scene, double time) {
  scene.time = time;
  scene.view = Neighbourhood::of(scene, scene.camera.body).landmark.view;
}

}  // namespace sky
