#include "direction/evening_on_ground.hpp"

#include "landing/land.hpp"
#include "landing/site.hpp"
#include "landing/time_of_day.hpp"

namespace sky {
namespace {

/// The places where the sun is setting, and stands so many degrees high. Those come first that are nearest
/// the equator, where it sinks fastest, and that have a moon or a planet low in their sky.
WantedRegions regions_at_sunset(const Neighbourhood& around, double height, double side) {
  constexpr int kBearings = 60;
  constexpr size_t kRegions = 8;
  const NearBody& body = around.visited();
  const glm::dvec3 sun = around.suns.front().direction, pole = body.ground[1];
  const glm::dvec3 east = glm::normalize(glm::cross(pole + 1e-6, sun)), north = glm::cross(sun, east);
  std::vector<std::pair<double, glm::dvec3>> rated;
  for (int index = 0; index < kBearings; ++index) {
    const glm::dvec2 bearing = unit_vector(side * (double(index) / kBearings - 0.5) / 3),
                     rise = unit_vector(height / 360);
    const glm::dvec3 up = rise.y * sun + rise.x * (bearing.x * east + bearing.y * north);
    double merit =
        0.6 * bearing.x - (body.world.value().ringed() ? std::abs(std::abs(glm::dot(up, pole)) - 0.5) : 0);
    for (const NearBody& other : around.bodies) {
      const double sine = glm::dot(glm::normalize(other.place - up), up);
      if (&other != &body)
        merit +=
            smooth(4 * other.radius / glm::length(other.place)) * smooth(1 - std::abs(sine - 0.35) / 0.5);
    }
    rated.emplace_back(merit, up * body.ground);
  }
  std::stable_sort(rated.begin(), rated.end(),
                   [](const auto& one, const auto& other) { return one.first > other.first; });
  WantedRegions wanted;
  // Neighbours would mostly survey the same ground.
  for (size_t rank = 0; rank < kRegions; ++rank) wanted.regions.push_back({rated[3 * rank].second});
  return wanted;
}

}  // namespace

EveningOnGround::EveningOnGround(Scene scene, const std::string& address)
    : scene_(std::move(scene)), address_(address) {
  scene_.time += kDescentSeconds * kPaceInFlight;
  const Neighbourhood around = Neighbourhood::of(scene_, address);
  const NearBody& body = around.visited();
  const std::optional<double> day = length_of_day(scene_, body);
  // With no air, the stars are out by day, and the night has nothing to show.
  const bool has_dusk = Land::of(scene_, body).has_twilight();
  const double first_height = !has_dusk ? 19 : day ? 8 : 3, turn = has_dusk ? 33 : 8;  // In degrees.
  stay_seconds_ = has_dusk && day ? 34 : 15;
  pace_of_stay_ = day ? *day * turn / 360 / stay_seconds_ : kPaceInFlight;

  const WantedRegions wanted = regions_at_sunset(around, first_height, body.sight.id % 2 == 0 ? 1 : -1);
  search_ = std::make_unique<ViewpointSearch>(scene_, around, 1, wanted);
  // It starts on the day side of the site, facing the evening.
  const glm::dvec3 sun = around.suns.front().direction * body.ground;
  first_ = camera_above(Viewpoint{glm::normalize(wanted.regions.front().up + 0.45 * sun)}.camera(body), body);
  first_.heading = 90;
}

Scene EveningOnGround::scene_after(double seconds_of_stay) const {
  Scene scene = scene_;
  scene.time += seconds_of_stay * pace_of_stay_;
  return scene;
}

void EveningOnGround::prepare(Surveyor& surveyor) {
  if (search_) search_->step(surveyor);
}

const EveningOnGround::Site& EveningOnGround::site(Surveyor& surveyor) {
  constexpr double kWidestTurn = 70;  // In degrees.
  if (site_) return *site_;
  const Viewpoint viewpoint = std::exchange(search_, nullptr)->finish(surveyor);
  const auto picture_after = [&](double share) {
    const Scene then = scene_after(share * stay_seconds_);
    return best_picture_from(viewpoint, then, Neighbourhood::of(then, address_), kReferenceAspect);
  };
  BodyCamera at_dusk = picture_after(0.15), at_night = picture_after(0.95);
  double turn =
      std::clamp(std::remainder(at_night.heading - at_dusk.heading, 360), -kWidestTurn, kWidestTurn);
  // It never stands quite still.
  if (std::abs(turn) < 10) at_dusk.heading -= (turn = 10);
  at_night.heading = at_dusk.heading + turn;
  const NearBody body = Neighbourhood::of(scene_, address_).visited();
  return site_.emplace(Site{at_dusk, at_night, Descent(body, first_, at_dusk),
                            Descent(body, at_night, camera_above(at_night, body))});
}

BodyCamera EveningOnGround::camera_at(double seconds, Surveyor& surveyor) {
  const Site& own = site(surveyor);
  const double stayed = (seconds - kDescentSeconds) / stay_seconds_;
  BodyCamera camera = own.at_dusk;
  if (stayed < 0) {
    camera = own.down.at(smooth(seconds / kDescentSeconds));
  } else if (stayed > 1) {
    camera = own.up.at(smooth((seconds - kDescentSeconds - stay_seconds_) / kAscentSeconds));
  } else {
    // It keeps to the sunset, and turns as that fades.
    for (const auto angle : {&BodyCamera::heading, &BodyCamera::pitch, &BodyCamera::fov})
      camera.*angle = std::lerp(own.at_dusk.*angle, own.at_night.*angle, smooth(stayed * std::sqrt(stayed)));
  }
  camera.heading = glm::mod(camera.heading, 360.0);
  return camera;
}

}  // namespace sky
