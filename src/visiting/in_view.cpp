#include "visiting/in_view.hpp"

#include "catalogue/address.hpp"
#include "sights/placing/sphere_sights.hpp"
#include "sights/resolved_scene.hpp"
#include "visiting/system_sky.hpp"

namespace sky {
namespace {

/// Any body of a neighbourhood, as an eye sees it. Angles are in radians.
struct Seen {
  std::string address;
  glm::dvec3 direction;
  double distance;
  double angle;        // The radius of its sight.
  double solid_angle;  // That of what it hides.
};

std::vector<Seen> all_seen(const Eye& eye, const Neighbourhood& around) {
  std::vector<Seen> all;
  for (const NearBody& body : around.bodies) {
    const double distance = glm::distance(body.place, eye.place);
    const auto angle_of = [&](double radius) { return std::asin(std::min(radius / distance, 1.0)); };
    all.push_back({body.address, (body.place - eye.place) / distance, distance, angle_of(body.sight_radius),
                   angle_of(body.radius)});
  }
  // The two suns of a pair are one sight.
  if (!around.suns.empty() && !around.suns.front().address.empty())
    all.push_back({around.suns.front().address, around.suns.front().direction, INFINITY,
                   around.suns.front().angular_radius, 0});
  for (const FarBody& planet : around.planets)
    all.push_back({planet.address, planet.direction, INFINITY, 0, 0});
  return all;
}

bool is_hidden(const Seen& one, const std::vector<Seen>& all) {
  return std::any_of(all.begin(), all.end(), [&](const Seen& other) {
    return other.distance < one.distance &&
           angle_between(one.direction, other.direction) + one.angle < other.solid_angle;
  });
}

BodyInView on_screen(const Eye& eye, const Seen& seen) {
  constexpr double kWidest = 1.5;
  // The centre of a body that is beside or behind the eye is put far off on its side.
  const glm::dvec2 aside = glm::dvec2(seen.direction * eye.axes) + glm::dvec2(0, -1e-9);
  return {seen.address, eye.point_of(seen.direction).value_or(1e3 * glm::normalize(aside)),
          std::tan(std::min(seen.angle, kWidest)) / eye.height};
}

/// The view of the flat sky that one chart of the sphere shows. See LayerView::of_chart.
View view_of_chart(const Scene& sky, const Layer& layer, int number) {
  return sky.view.panned(bearing_of(Chart(number).centre().ahead) * sky.image.sphere_radius() /
                         layer.parallax);
}

bool has_suns_for_stars(const Layer& layer) {
  return layer.visible && layer.as<Systems>() != nullptr && layer.as<Systems>()->fills_the_sky() &&
         layer.parallax >= kLeastParallax;
}

size_t index_of_layer(const Scene& scene, const std::string& name) {
  return size_t(std::find_if(scene.layers.begin(), scene.layers.end(),
                             [&](const Layer& layer) { return layer.name == name; }) -
                scene.layers.begin());
}

std::optional<Landmark> star_toward(const Scene& scene, const SystemSky& sky, const Cap& cap) {
  const double radius = sky.stars.image.sphere_radius();
  for (const Layer& layer : sky.stars.layers) {
    if (!has_suns_for_stars(layer)) continue;
    std::optional<Sight> brightest;
    for (const Sight& star : sights_on_sphere(sky.stars, layer, cap)) {
      const bool is_near = angle_between(star.tangent.value().ahead, cap.centre) < cap.radius;
      if (is_near && star.parent == 0 && star.id != sky.own_star &&
          (!brightest || star.radius > brightest->radius))
        brightest = star;
    }
    for (int number = 0; brightest && number < Chart::kCount; ++number) {
      const glm::dvec3 direction = brightest->tangent.value().ahead;
      if (!Chart(number).owns(direction)) continue;
      brightest->centre = Chart(number).place(direction) * radius;
      brightest->tangent.reset();
      return Landmark(scene, index_of_layer(scene, layer.name), *brightest,
                      view_of_chart(sky.stars, layer, number));
    }
  }
  return std::nullopt;
}

std::optional<Landmark> galaxy_toward(const Scene& scene, const SystemSky& sky, glm::dvec3 ray) {
  constexpr double kBand = 0.15, kCore = 0.35;  // In radians.
  const std::optional<PlaceInGalaxy> place = sky.place_in_galaxy();
  if (!place) return std::nullopt;
  const bool is_on_band = place->within > 0.5 && std::abs(glm::dot(ray, place->axes[2])) < kBand;
  if (!is_on_band && angle_between(ray, place->toward_core()) > kCore) return std::nullopt;
  return Landmark(scene, index_of_layer(scene, sky.stars.layers[place->layer].name), place->galaxy,
                  place->view);
}

}  // namespace

std::vector<BodyInView> bodies_in_view(const Eye& eye, const Neighbourhood& around, const Rect& rect) {
  const std::vector<Seen> all = all_seen(eye, around);
  std::vector<BodyInView> found;
  for (const Seen& seen : all) {
    const BodyInView body = on_screen(eye, seen);
    const glm::dvec3 nearest = eye.ray(glm::clamp(body.centre, rect.low, rect.high));
    const bool reaches_in = rect.contains(body.centre) || angle_between(nearest, seen.direction) < seen.angle;
    if (reaches_in && !is_hidden(seen, all)) found.push_back(body);
  }
  std::stable_sort(found.begin(), found.end(),
                   [](const BodyInView& one, const BodyInView& other) { return one.radius > other.radius; });
  return found;
}

const NearBody* body_along(const Eye& eye, const Neighbourhood& around, glm::dvec3 ray) {
  const NearBody* first = nullptr;
  double least = INFINITY;
  for (const NearBody& body : around.bodies) {
    const std::optional<glm::dvec3> hit = eye.hit(ray, body.place, body.solid);
    if (!hit || glm::distance(*hit, eye.place) >= least) continue;
    least = glm::distance(*hit, eye.place);
    first = &body;
  }
  return first;
}

std::optional<Landmark> pick_in_sky(const Scene& scene, const Neighbourhood& around, glm::dvec2 clicked) {
  constexpr double kBodySlack = 0.025, kStarSlack = 0.01;
  const Eye eye = Eye::of(scene.camera, around);
  const glm::dvec3 ray = eye.ray(clicked);
  if (const NearBody* body = body_along(eye, around, ray)) return sight_at(scene, body->address);
  // A click on rings, or just beside a speck, means that body. The smallest is the hardest to hit.
  const std::vector<Seen> all = all_seen(eye, around);
  const Seen* smallest = nullptr;
  for (const Seen& seen : all) {
    const bool is_near = angle_between(ray, seen.direction) <
                             std::max(std::min(seen.angle, 3 * seen.solid_angle), kBodySlack * eye.height) &&
                         seen.angle < 0.6;
    if (is_near && !is_hidden(seen, all) && (smallest == nullptr || seen.angle < smallest->angle))
      smallest = &seen;
  }
  if (smallest != nullptr) return sight_at(scene, smallest->address);
  const SystemSky sky = SystemSky::of(scene, around);
  const std::optional<Landmark> star =
      star_toward(scene, sky, {with_z_reversed(ray), kStarSlack * eye.height});
  return star ? star : galaxy_toward(scene, sky, ray);
}

std::optional<BodyInView> find_in_sky(const Scene& scene, const Neighbourhood& around,
                                      const Landmark& sight) {
  const Layer& layer = scene.layers[sight.layer];
  if (!can_be_visited(scene, sight)) return std::nullopt;
  const Eye eye = Eye::of(scene.camera, around);
  const std::string address = address_of(scene, sight);
  for (const Seen& seen : all_seen(eye, around)) {
    if (seen.address == address) return on_screen(eye, seen);
  }
  if (sight.parent != 0 || !has_suns_for_stars(layer)) return std::nullopt;
  const Scene sky = SystemSky::of(scene, around).stars;
  for (int number = 0; number < Chart::kCount; ++number) {
    const glm::dvec2 place = layer.parallax *
                             view_of_chart(sky, layer, number).locate(sight.view.x, sight.view.y) /
                             sky.image.sphere_radius();
    if (!(glm::length(place) < 1) || !Chart(number).owns(Chart(number).direction(place))) continue;
    return on_screen(eye, {address, with_z_reversed(Chart(number).direction(place)), INFINITY, 0, 0});
  }
  return std::nullopt;
}

}  // namespace sky
