#include "landing/eclipse_site.hpp"

#include "landing/land.hpp"
#include "landing/time_of_day.hpp"
#include "landing/viewpoint.hpp"
#include "visiting/orbiting.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// The sun, and the body that hides it, with the axes of the shaded world's ground.
struct EclipseSky {
  double time;
  glm::dvec3 sun, caster;
  double caster_radius;
  double sun_radius;  // In radians.

  static EclipseSky at(Scene scene, double time, const std::string& shaded, const std::string& caster) {
    scene.time = time;
    const Neighbourhood around = Neighbourhood::of(scene, shaded);
    const glm::dmat3& ground = around.visited().ground;
    const NearBody& other = *around.find(caster);
    // Low air is as good as solid, for light that passes along it.
    const double radius =
        other.radius * (1 + (other.world.value().air > 0.1 ? 2 * other.world.value().scale_height() : 0));
    return {time, around.suns.front().direction * ground, other.place * ground, radius,
            around.suns.front().angular_radius};
  }

  /// How far a place on the ground is from the edge of the total shadow, in the shadow's radii. It is -1 in
  /// the middle.
  double clearance(glm::dvec3 up) const {
    return (glm::length(glm::cross(caster - up, sun)) + sun_radius * glm::distance(caster, up)) /
               caster_radius -
           1;
  }
  double heading_of_sun(glm::dvec3 up) const {
    const glm::dvec3 local =
        sun * local_axes(degrees_of({std::hypot(up.x, up.z), up.y}), degrees_of({up.z, up.x}));
    return glm::mod(degrees_of({local.y, local.x}), 360.0);
  }
};

/// The first of the skies in which a place is in the shadow, and has daylight. There may be none.
auto first_shaded(const std::vector<EclipseSky>& skies, glm::dvec3 up) {
  return std::adjacent_find(
      skies.begin(), skies.end(), [&](const EclipseSky& before, const EclipseSky& after) {
        return before.clearance(up) > 0 && after.clearance(up) <= 0 && glm::dot(before.sun, up) > 0;
      });
}

/// The places where the sun goes out low enough to share a picture with the ground, and stays out long.
WantedRegions regions_in_shadow(const std::vector<EclipseSky>& skies) {
  constexpr int kPlaces = 4000;
  constexpr size_t kRegions = 12;
  constexpr double kBestHeight = 0.3;  // The sine of the sun's.
  std::vector<std::pair<double, WantedRegions::Region>> rated;
  for (int index = 0; index < kPlaces; ++index) {
    const glm::dvec3 up =
        local_axes(glm::degrees(std::asin((2 * index + 1.0) / kPlaces - 1)), 360 * kGoldenTurn * index)[2];
    const auto contact = first_shaded(skies, up);
    if (contact == skies.end()) continue;
    double deepest = 0;
    for (auto sky = contact; sky != skies.end(); ++sky) deepest = std::min(deepest, sky->clearance(up));
    const double height = glm::dot(contact->sun, up),
                 caster_height = glm::dot(glm::normalize(contact->caster - up), up);
    rated.push_back({std::min(-deepest, 0.4) - 3 * std::abs(height - kBestHeight) +
                         2 * std::min(caster_height - height, 0.15),
                     {up, contact->heading_of_sun(up)}});
  }
  std::stable_sort(rated.begin(), rated.end(),
                   [](const auto& one, const auto& other) { return one.first > other.first; });
  WantedRegions wanted{.stays_close = true};
  for (const auto& [merit, region] : rated) {
    if (wanted.regions.size() < kRegions && merit > rated.front().first - 0.25)
      wanted.regions.push_back(region);
  }
  return wanted;
}

/// Returns false if the shadow touches no good place.
bool stand_in_shadow(Scene& scene, const Eclipse& eclipse, const std::string& shaded,
                     const std::string& caster, double shape, Surveyor& surveyor) {
  constexpr int kSkies = 96, kHalvings = 14;
  constexpr double kSecondsAhead = 6;  // Of a viewer's, whose clock is slow on the ground.
  // A moon is wholly in the shadow long before the eclipse is greatest.
  const double last = eclipse.kind == Eclipse::Kind::kLunar ? eclipse.time : eclipse.ends;
  std::vector<EclipseSky> skies;
  for (int index = -1; index < kSkies; ++index)
    skies.push_back(
        EclipseSky::at(scene, std::lerp(eclipse.begins, last, (index + 0.5) / kSkies), shaded, caster));
  const WantedRegions wanted = regions_in_shadow(skies);
  if (wanted.regions.empty()) return false;
  Scene then = scene;
  then.time = first_shaded(skies, wanted.regions.front().up)->time;
  const Neighbourhood around = Neighbourhood::of(then, shaded);
  const Viewpoint viewpoint = ViewpointSearch(then, around, 1, wanted).finish(surveyor);
  const auto contact = first_shaded(skies, viewpoint.up);
  if (contact == skies.end()) return false;
  EclipseSky before = contact[0], after = contact[1];
  for (int halving = 0; halving < kHalvings; ++halving) {
    const EclipseSky middle = EclipseSky::at(scene, (before.time + after.time) / 2, shaded, caster);
    (middle.clearance(viewpoint.up) > 0 ? before : after) = middle;
  }

  BodyCamera& camera = scene.camera = viewpoint.camera(around.visited());
  const double height = glm::degrees(std::asin(glm::dot(before.sun, viewpoint.up)));
  const double width =
      glm::degrees(std::asin(before.caster_radius / glm::distance(before.caster, viewpoint.up)));
  camera.fov = std::round(
      std::clamp((1.35 * (height + 2 * width) + 12) * std::pow(kReferenceAspect / shape, 0.3), 40.0, 84.0));
  // It faces between the sun and the body that hides it.
  EclipseSky between = before;
  between.sun += glm::normalize(before.caster - viewpoint.up);
  camera.heading = std::round(between.heading_of_sun(viewpoint.up));
  camera.pitch = std::round(std::max(0.24 * camera.fov, height - 0.3 * camera.fov));
  set_time_at_body(scene, std::round(100 * (before.time - kSecondsAhead * kPaceOnGround)) / 100);
  return true;
}

void look_down_on_shadow(Scene& scene, const Eclipse& eclipse, const std::string& shaded,
                         const std::string& caster) {
  scene.time = eclipse.time;
  const Neighbourhood around = Neighbourhood::of(scene, shaded);
  const NearBody& body = around.visited();
  // It looks past the moon, whose shadow lies beside it.
  const glm::dvec3 sun = around.suns.front().direction,
                   toward_caster = glm::normalize(around.find(caster)->place);
  const glm::dvec3 outward =
      glm::normalize(sun + 0.2 * toward_caster + 0.3 * glm::cross(body.ground[1], sun));
  const Eye eye = Eye::looking(4 * body.solid * outward, -outward, body.ground[1], BodyCamera().fov);
  scene.camera = eye.clear_of(around).camera(around);
  scene.view = around.landmark.view;
}

/// The addresses of the world in the shadow, and of the one that casts it.
std::pair<std::string, std::string> shaded_and_caster(const Scene& scene, const Landmark& sight,
                                                      const Eclipse& eclipse) {
  const auto [planet, moon] = eclipse.addresses(scene, sight);
  return eclipse.kind == Eclipse::Kind::kSolar ? std::pair(planet, moon) : std::pair(moon, planet);
}

bool shows_from_ground(const Scene& scene, const Landmark& sight, const Eclipse& eclipse) {
  const NearBody body = Neighbourhood::of(scene, shaded_and_caster(scene, sight, eclipse).first).visited();
  return eclipse.is_round && body.has_ground() && !Land::of(scene, body).is_overcast();
}

}  // namespace

std::optional<Eclipse> next_eclipse_to_watch(const Scene& scene, const Landmark& sight) {
  constexpr size_t kEclipsesTried = 6;
  const std::vector<Eclipse> next = next_eclipses(scene, sight, kEclipsesTried);
  for (const Eclipse& eclipse : next) {
    if (shows_from_ground(scene, sight, eclipse)) return eclipse;
  }
  return next.empty() ? std::nullopt : std::optional(next.front());
}

void watch_next_eclipse(Scene& scene, const Landmark& sight, double shape, Surveyor& surveyor) {
  check_for_eclipses(sight);
  const std::optional<Eclipse> eclipse = next_eclipse_to_watch(scene, sight);
  if (!eclipse) throw InputError(why_no_eclipse(scene, sight));
  const auto [shaded, caster] = shaded_and_caster(scene, sight, *eclipse);
  if (!shows_from_ground(scene, sight, *eclipse) ||
      !stand_in_shadow(scene, *eclipse, shaded, caster, shape, surveyor))
    look_down_on_shadow(scene, *eclipse, shaded, caster);
}

}  // namespace sky
