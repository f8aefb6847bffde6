#include "render/visiting/fixed_stars.hpp"

#include "sights/kinds/galaxy.hpp"
#include "stars/sphere_stars.hpp"

namespace sky {
namespace {

/// From 0 to 1: how crowded with stars a galaxy's sky is in a direction, which has the axes of `place`.
double crowding_toward(const PlaceInGalaxy& place, const Galaxy& galaxy, glm::dvec3 direction) {
  const double from_core =
      angle_between(direction, glm::normalize(glm::dvec3(place.distance, 0, -place.height)));
  const double band =
      galaxy.disc_light > 0 ? std::exp(-std::abs(direction.z) / 0.17) * (0.7 + 0.3 * direction.x) : 0;
  const double spread = std::min(1.2 * galaxy.bulge_radius / place.distance, 1.6);
  const double bulge = std::min(galaxy.bulge_light, 1.0) * std::exp(-from_core / spread);
  return place.within * std::min(0.035 + band + bulge, 1.0);
}

}  // namespace

FixedStars::Group FixedStars::crowd_of(const SystemSky& sky, const PlaceInGalaxy& place) {
  constexpr int kTries = 600'000;
  const Galaxy galaxy(*sky.stars.layers[place.layer].as<Galaxies>(), place.galaxy.id);
  Layer layer = make_layer("point_stars");
  const bool is_old = galaxy.disc_light == 0 || place.distance < 1.5 * galaxy.bulge_radius;
  *layer.look() = {.size = 0.9,
                   .saturation = 1.5,
                   .temperature = is_old ? 4900.0 : 6600.0,
                   .temperature_spread = is_old ? 0.6 : 1.2};
  Group crowd(layer);
  Random random(place.salt);
  for (int tried = 0; tried < kTries; ++tried) {
    const uint64_t id = random.bits();
    const double north = 2 * unit_bits(id, 40, 24) - 1, around = kTurn * unit_bits(id, 16, 24);
    const glm::dvec3 direction(std::sqrt(1 - north * north) * glm::dvec2(std::cos(around), std::sin(around)),
                               north);
    if (!random.chance(crowding_toward(place, galaxy, direction))) continue;
    // Each halving of the flux brings about three times as many stars.
    const double flux = std::min(0.055 * std::pow(1 - random.uniform(), -0.62), 2.5);
    crowd.stars.push_back({place.axes * direction, float(flux), id});
  }
  return crowd;
}

FixedStars::FixedStars(const SystemSky& sky, const std::optional<PlaceInGalaxy>& place) {
  const double radius = sky.stars.image.sphere_radius();
  SphereStars source;
  for (const Layer& layer : sky.stars.layers) {
    if (!layer.visible || layer.opacity == 0) continue;
    Group& group = groups_.emplace_back(layer);
    for (const Star& star : source.stars(sky.stars, layer, Cap())) {
      const glm::dvec3 direction =
          with_z_reversed(TangentFrame::at(glm::dvec2(star.x, star.y) / radius).ahead);
      if (star.id != sky.own_star) group.stars.push_back({direction, star.flux, star.id});
    }
  }
  if (place) crowd_ = crowd_of(sky, *place);
}

void FixedStars::add_group(const Group& group, const EyeProjection& projection, float gain,
                           SpritePass& pass) {
  const StarOptics optics(group.layer, group.palette, LayerView(), projection.grid());
  const Glare* glare = group.layer.glare();
  const Cap dots = projection.cap(optics.dot_reach()), glaring = projection.cap(optics.glare_reach());
  const glm::vec3 centre(dots.centre);
  const auto least_for_dot = float(std::cos(dots.radius)) - 1e-6F,
             least_for_glare = float(std::cos(glaring.radius)) - 1e-6F;
  const float least_glaring = glare != nullptr ? optics.least_glaring_flux() / gain : INFINITY;
  for (const Fixed& fixed : group.stars) {
    const bool glares = fixed.flux >= least_glaring;
    if (glm::dot(fixed.direction, centre) < (glares ? least_for_glare : least_for_dot)) continue;
    const std::optional<glm::dvec2> place = projection.place_of(fixed.direction);
    if (!place) continue;
    const Star star{fixed.id, float(place->x), float(place->y), 1, gain * fixed.flux};
    pass.dots().push_back(optics.dot(star));
    if (!glares) continue;
    optics.add_glow(star, *glare, pass.glows);
    optics.add_spikes(star, *glare, pass.spikes);
  }
}

void FixedStars::add_to(const Frame& frame, const Vantage& vantage, SpritePass& far, SpritePass& near) const {
  const EyeProjection projection(vantage.eye, frame.grid, frame.ray_map);
  const auto gain = float(std::sqrt(vantage.sky_gain()));
  if (crowd_) add_group(*crowd_, projection, gain, far);
  for (const Group& group : groups_) add_group(group, projection, gain, near);

  // A planet is a white star that is then tinted. It has no spikes, which tells it from the stars.
  static const Layer white = [] {
    Layer layer = make_layer("fractal_stars");
    layer.look()->saturation = 0;
    layer.look()->size = 1.3;
    std::get<FractalStars>(layer.settings).glare.spikes = 0;
    return layer;
  }();
  static const Group none(white);
  if (!frame.scene.layers[vantage.around.landmark.layer].visible) return;
  for (const FarBody& planet : vantage.around.planets) {
    const float flux = std::max({planet.light.r, planet.light.g, planet.light.b});
    Group one = none;
    one.stars = {{planet.direction, flux, 0}};
    const size_t first_dot = near.dots().size(), first_glow = near.glows.size();
    add_group(one, projection, 1, near);
    if (near.dots().size() > first_dot) near.dots().back().light *= planet.light / flux;
    if (near.glows.size() > first_glow) near.glows.back().color *= glm::vec4(planet.light / flux, 1);
  }
}

}  // namespace sky
