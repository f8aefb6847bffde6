#include "landing/site.hpp"

#include <fmt/format.h>

#include "landing/land.hpp"
#include "landing/time_of_day.hpp"
#include "landing/viewpoint.hpp"
#include "scene/names.hpp"
#include "visiting/system_sky.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Something in the sky that a picture should hold. Angles are in degrees.
struct SkySubject {
  double heading, height, radius, merit;
};

struct SitePicture {
  double merit = -INFINITY;
  double time = 0;
  BodyCamera camera;
};

double good_height_of_sun(const Land& land, const Viewpoint& viewpoint, bool at_night, Random& random) {
  if (!land.has_twilight()) return random.uniform(9, 17);
  if (land.is_overcast()) return random.uniform(8, 20);
  if (viewpoint.is_level) return random.uniform(5, 9);
  if (at_night) return random.uniform(-19, -7);
  if (land.ground.world_class == WorldClass::kDesert && random.chance(0.5)) return random.uniform(5, 10);
  return random.chance(0.5) ? random.uniform(1.5, 5) : random.uniform(-5, -1);
}

double turn_between(double heading, double other) { return std::abs(std::remainder(heading - other, 360)); }

/// Whether another body hides the sun from that place, or nearly.
bool is_in_eclipse(const Neighbourhood& around, glm::dvec3 up) {
  const glm::dvec3 place = around.visited().ground * up, sun = around.suns.front().direction;
  return std::any_of(around.bodies.begin(), around.bodies.end(), [&](const NearBody& body) {
    const double ahead = glm::dot(body.place - place, sun);
    return &body != &around.visited() && ahead > 0 &&
           glm::distance(body.place, place + ahead * sun) < body.solid + 0.05 * ahead;
  });
}

class Framer {
 public:
  Framer(const Scene& scene, const Neighbourhood& around, const Viewpoint& viewpoint, double shape)
      : viewpoint_(viewpoint),
        land_(Land::of(scene, around.visited())),
        galaxy_(SystemSky::of(scene, around).place_in_galaxy()),
        camera_(viewpoint.camera(around.visited())),
        shape_(shape) {
    camera_.fov = std::round(std::clamp(52 * std::pow(kReferenceAspect / shape, 0.3), 30.0, 80.0));
  }

  const BodyCamera& camera() const { return camera_; }

  /// The best heading and pitch at the time of `around`.
  SitePicture framing(const Neighbourhood& around, double time) const {
    const glm::dmat3 local = around.visited().ground * local_axes(camera_.latitude, camera_.longitude);
    const SkySubject sun = subject(around.suns.front().direction * local, 0, 0);
    const std::vector<SkySubject> subjects = subjects_in_sky(around, local, sun.height);
    SitePicture best;
    // A giant takes a wider lens.
    for (size_t tried = 0; tried < 2 * Viewpoint::kHeadings; ++tried) {
      const size_t index = tried / 2;
      SitePicture one{viewpoint_.merits[index] - (tried % 2 == 0 ? 0 : 0.15), time, camera_};
      if (tried % 2 == 1) one.camera.fov += 20;
      const double half_width = glm::degrees(std::atan(shape_ * picture_height(one.camera.fov) / 2));
      one.camera.heading = 360.0 * double(index) / Viewpoint::kHeadings;
      // The horizon lies about a third of the way up, and lower under a dark sky.
      const double horizon =
          (viewpoint_.skyline[index] > 0 ? 0.55 : 1) * glm::degrees(viewpoint_.skyline[index]);
      one.camera.pitch =
          std::round(horizon + one.camera.fov * (sun.height < -3 || tried % 2 == 1 ? 0.19 : 0.09));
      one.merit += merit_of_light(sun, turn_between(sun.heading, one.camera.heading), half_width);
      if (sun.height > 0)
        one.merit += (land_.has_twilight() ? 0.6 : 1.5) *
                     (smooth(viewpoint_.sunlit(index, sun.heading, sun.height) / 0.75) - 1);
      const double top = one.camera.pitch + one.camera.fov / 2;
      for (const SkySubject& other : subjects) {
        const double aside =
            (turn_between(other.heading, one.camera.heading) + 0.5 * other.radius) / half_width;
        const double skyline = glm::degrees(viewpoint_.skyline[Viewpoint::nearest_heading(other.heading)]);
        one.merit += other.merit * smooth((0.72 - aside) / 0.3) *
                     smooth((other.height - 0.2 * other.radius - skyline) / 5) *
                     std::max(smooth((top - other.height - other.radius) / 5),
                              other.radius > 15 ? 0.5 * smooth((top - other.height) / 9) : 0);
      }
      if (one.merit > best.merit) best = one;
    }
    return best;
  }

 private:
  static SkySubject subject(glm::dvec3 local, double radius, double merit) {
    return {degrees_of({local.y, local.x}), degrees_of({std::hypot(local.x, local.y), local.z}), radius,
            merit};
  }

  /// Ground is flat when the sun is behind the camera, and black when it is ahead, unless air fills the
  /// shadows.
  double merit_of_light(const SkySubject& sun, double aside, double half_width) const {
    const auto near = [&](double wanted, double within) {
      return std::exp(-std::pow((aside - wanted) / within, 2));
    };
    const double blocked =
        smooth((glm::degrees(viewpoint_.skyline[Viewpoint::nearest_heading(sun.heading)]) - sun.height) / 2);
    if (!land_.has_twilight()) return sun.height > 0 ? 0.85 * near(90, 45) : 0;
    if (sun.height > 0)
      return std::max(0.45 * near(0.55 * half_width, 16) * (1 - 0.5 * blocked), 0.42 * near(80, 40));
    return 0.55 * near(0.6 * half_width, 30) * smooth((sun.height + 16) / 8);
  }

  std::vector<SkySubject> subjects_in_sky(const Neighbourhood& around, const glm::dmat3& local,
                                          double sun_height) const {
    const double darkness = land_.has_twilight() ? smooth(-sun_height / 9) : 0.8;
    const double clear = std::exp(-land_.air.depth_above(0).g);
    const std::string planet = camera_.body.substr(0, camera_.body.rfind('/'));
    std::vector<SkySubject> subjects;
    for (const NearBody& body : around.bodies) {
      if (&body == &around.visited()) continue;
      const glm::dvec3 direction = glm::normalize(body.place - local[2]);
      const double radius =
          glm::degrees(std::asin(std::min(body.solid / glm::distance(body.place, local[2]), 1.0)));
      const double lit = 0.5 - 0.5 * glm::dot(direction, around.suns.front().direction);
      subjects.push_back(
          subject(direction * local, radius,
                  clear * (0.4 + 0.8 * smooth(radius / 10) + (body.address == planet ? 1.2 : 0)) *
                      smooth(lit / 0.45) * (1 - 0.35 * smooth((lit - 0.75) / 0.2))));
    }
    if (around.visited().world.value().ringed()) {
      for (const double side : {-1, 1})
        subjects.push_back({(camera_.latitude > 0 ? 180 : 0) + 50 * side, 14, 0, 0.45 * clear});
    }
    if (galaxy_) subjects.push_back(subject(galaxy_->toward_core() * local, 0, 0.6 * darkness * clear));
    return subjects;
  }

  const Viewpoint& viewpoint_;
  Land land_;
  std::optional<PlaceInGalaxy> galaxy_;
  BodyCamera camera_;
  double shape_;
};

}  // namespace

BodyCamera best_picture_from(const Viewpoint& viewpoint, const Scene& scene, const Neighbourhood& around,
                             double shape) {
  return Framer(scene, around, viewpoint, shape).framing(around, scene.time).camera;
}

double land(Scene& scene, std::string_view address, const SiteWish& wish, Surveyor& surveyor) {
  const Neighbourhood first = Neighbourhood::of(scene, address);
  const NearBody& body = first.visited();
  if (!body.has_ground()) {
    const bool is_classic = body.world && body.world->world_class == WorldClass::kClassic;
    throw InputError(fmt::format("address {}: {} has no ground to land on; {}", quote(address),
                                 first.landmark.name,
                                 is_classic ? "give its layer a class, as with --set LAYER.class=any"
                                            : "try one of its moons or planets, or --visit it"));
  }
  // On few evenings is a moon's planet both low and lit.
  const int evenings = wish.soon ? 1 : first.landmark.family == Family::kMoon ? 64 : 24;
  const Land own = Land::of(scene, body);
  const Viewpoint viewpoint = ViewpointSearch(scene, first, wish.number).finish(surveyor);
  const Framer framer(scene, first, viewpoint, wish.shape);
  Random random(hash(~body.sight.id, wish.number));
  double sun = good_height_of_sun(own, viewpoint, wish.at_night, random);

  // The ground of a lump may slope far from the level.
  const bool is_lump = body.shape == NearBody::Shape::kLump;
  Scene tried = scene;
  tried.camera = framer.camera();
  SitePicture best = framer.framing(first, scene.time);
  if (const std::optional<double> day = length_of_day(scene, body)) {
    best.merit -= 10;
    tried.time -= *day / 2;
    for (int evening = 0; evening < evenings; ++evening) {
      const std::optional<double> time = time_of_setting_sun(tried, is_lump ? random.uniform(5, 60) : sun, 3);
      tried.time = std::round(100 * time.value_or(tried.time + 3 * *day)) / 100;
      if (!time) continue;
      const Neighbourhood around = Neighbourhood::of(tried, body.address);
      SitePicture framing = framer.framing(around, tried.time);
      if (own.cloud_amounts.x > 0)
        framing.merit -=
            1.2 *
            smooth((surveyor.cloud_cover(tried, around.visited(), viewpoint.up) - (sun < -6 ? 0 : 0.15)) /
                   0.6);
      // A moon may pass behind its planet at this hour of every day, so the next tries are earlier ones.
      if (sun > 0 && is_in_eclipse(around, viewpoint.up)) {
        framing.merit -= 3;
        sun = std::min(sun + 4, 60.0);
      }
      if (framing.merit > best.merit) best = framing;
      tried.time += *day / 2;
    }
  }
  scene.camera = best.camera;
  set_time_at_body(scene, best.time);
  return best.merit;
}

}  // namespace sky
