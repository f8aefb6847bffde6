#include "sights/universe/galaxy_gas.hpp"

#include "sights/shader_values.hpp"
#include "sights/universe/star_sites.hpp"
#include "sights/universe/universe.hpp"

namespace sky {
namespace {

/// The radius of a galaxy that is framed. Depths count from there.
constexpr double kFramedGalaxy = 0.44;
/// The gas thins out over so many doublings, and ends this far short of the galaxy's depth.
constexpr double kGasThinning = 5;
constexpr double kGasShortfall = 5.5;

/// A loop keeps the galaxy of its first frame, which holds still.
LayerView as_in_first_frame(LayerView layer_view) {
  if (layer_view.loop) layer_view.view = layer_view.loop->first;
  return layer_view;
}

glm::vec3 as_bright_as(glm::vec3 color, float brightest) {
  return color * brightest / std::max({color.r, color.g, color.b, 1e-6F});
}

/// What is left of the galaxy's painted starlight, `depth` doublings in. No more than `exposure` of it is.
glm::vec3 star_clouds_at(const Galaxy& galaxy, const GalaxyLight& light, float depth, float exposure) {
  constexpr float kShareAtFirst = 0.9F;  // The gas and the stars that have come out make up the rest.
  const glm::vec3 painted = starlight_of(galaxy, light);
  const float level = std::max({painted.r, painted.g, painted.b, 1e-6F});
  // Only a crowd of old stars, as in a bulge, keeps much of a glow, and that turns a deeper gold.
  const float crowd = light.old * light.old / (light.old * light.old + 0.2F);
  // However bright the glow, it loses less than half of its light in a doubling.
  const float stops = std::log2(kShareAtFirst * level / (0.008F * crowd + 0.016F * level / (level + 0.5F)));
  const float progress =
      std::clamp((depth - 2.4F - 0.9F * crowd) / std::max(4.3F, stops / 0.75F), 0.0F, 1.0F);
  const float adaptation = std::lerp(progress, smooth(progress), 0.3F);
  const glm::vec3 hue =
      glm::pow(painted / level, glm::vec3(1 + 0.9F * std::max(adaptation, 1 - std::sqrt(exposure))));
  const float left = std::exp2(-stops * adaptation);
  return hue * kShareAtFirst * level * (exposure < 1 ? std::min(left, exposure) : left) *
         (1 - 0.7F * smooth((depth - 6.5F) / 5));
}

/// A system dims the gas out to this many of its radii, from when it has this radius on screen until it has
/// that.
constexpr double kDimmingReach = 2.6;
constexpr double kLeastDimmer = 0.06, kLargestDimmer = 16'000;

/// The same for a nebula with `calm`, which stays away until the smallest moon has been left behind.
constexpr double kCalmingReach = 5, kLargestCalmer = 1e6;

/// From 0 to 1: how far a system has thinned the gas at so many of its radii, and how far it has removed it.
glm::dvec2 calm_around(const Sight& system, double radii) {
  const double lasting = smooth(std::log2(kLargestCalmer / system.radius) / 3);
  return lasting * smooth((kCalmingReach - radii) / (kCalmingReach - 1.1)) *
         glm::dvec2(smooth(std::log2(system.radius / kLeastDimmer) / 3),
                    smooth(std::log2(system.radius / 0.5) / 3.5));
}

/// From -1 to 1, with cells that are 1 wide.
double galaxy_noise(uint64_t salt, glm::dvec2 place) {
  place += glm::dvec2(unit_bits(salt, 0, 16), unit_bits(salt, 16, 16));
  const glm::dvec2 corner = glm::floor(place), ease(smooth(place.x - corner.x), smooth(place.y - corner.y));
  const auto value = [&](int64_t right, int64_t up) {
    return unit(hash_cell(salt, uint64_t(int64_t(corner.x) + right), uint64_t(int64_t(corner.y) + up)));
  };
  return 2 * glm::mix(glm::mix(value(0, 0), value(1, 0), ease.x), glm::mix(value(0, 1), value(1, 1), ease.x),
                      ease.y) -
         1;
}

std::vector<Sight> systems_that_dim(LayerView layer_view, const Rect& rect, bool calms) {
  const Universe& universe = *layer_view.universe;
  std::vector<Sight> systems;
  if (!universe.star_salt) return systems;
  layer_view.salt = *universe.star_salt;
  // One range of sizes at a time, because a larger system reaches into `rect` from farther away.
  for (int octave = 0; std::ldexp(kLeastDimmer, octave) < (calms ? kLargestCalmer : kLargestDimmer);
       octave += 3) {
    const double least = std::ldexp(kLeastDimmer, octave);
    find_star_sites(
        layer_view, true, universe.star_abundance,
        {rect.grown((calms ? kCalmingReach : kDimmingReach) * 8 * least), least, 8 * least, false}, systems);
  }
  return systems;
}

}  // namespace

void GasStyle::add(const GasStyle& other, float weight) {
  glow += weight * other.glow;
  absorption += weight * other.absorption;
  coverage += weight * other.coverage;
  dust += weight * other.dust;
  star_clouds += weight * other.star_clouds;
  mottling += weight * other.mottling;
  filaments += weight * other.filaments;
  own_share += weight * other.own_share;
  own_hot_share += weight * other.own_hot_share;
  hot_color += weight * other.hot_color;
  color += weight * other.color;
  second_color += weight * other.second_color;
}

GalaxyGas::GalaxyGas(const Nebula& nebula, const LayerView& layer_view, const Rect& rect)
    : nebula_(nebula),
      layer_view_(as_in_first_frame(layer_view)),
      hosts_(layer_view_,
             layer_view.repeats() ? Rect{-layer_view.repeat / 2.0, layer_view.repeat / 2.0} : rect,
             least_handed_over(layer_view) * HostGalaxies::kLargestContent,
             kFramedGalaxy * std::exp2(-kGasShortfall)),
      web_(layer_view_, rect) {
  if (!hosts_.empty() && !layer_view.repeats())
    systems_ = systems_that_dim(layer_view_, rect, nebula.calm > 0);
  is_all_cleared_ =
      nebula.calm == 1 && std::any_of(systems_.begin(), systems_.end(), [&](const Sight& system) {
        return calm_around(system,
                           glm::distance(farthest_corner(rect, system.centre), system.centre) / system.radius)
                   .y == 1;
      });
  for (const HostGalaxies::Host& host : hosts_.hosts()) {
    const GalaxyStyle style(host.sight.id);
    Climate& climate = climates_.emplace_back(Climate{style, {}, {}});
    if (nebula.own_colors) climate.palettes = style.palettes();
    if (nebula.gathering > 0 && !host.sight.level)
      climate.origin = -layer_view.universe->home().centre / HomeGalaxy::kRadius;
  }
  if (layer_view.repeats()) of_tile_ = style_of_tile();
}

GasStyle GalaxyGas::style_of_tile() const {
  constexpr int kSamples = 9;  // Along each side.
  constexpr float kMostRatio = 2, kFaintest = 0.01F;
  const auto glow = [](const GasStyle& style) {
    return kFaintest + std::max({style.star_clouds.r, style.star_clouds.g, style.star_clouds.b});
  };
  std::vector<GasStyle> samples;
  for (int row = 0; row < kSamples; ++row) {
    for (int column = 0; column < kSamples; ++column)
      samples.push_back(
          style_at(((glm::dvec2(column, row) + 0.5) / double(kSamples) - 0.5) * layer_view_.repeat));
  }
  std::stable_sort(samples.begin(), samples.end(),
                   [&](const GasStyle& one, const GasStyle& other) { return glow(one) < glow(other); });
  const GasStyle middle = style_at({0, 0}), &median = samples[samples.size() / 2];
  return glow(middle) > kMostRatio * glow(median) || glow(median) > kMostRatio * glow(middle) ? median
                                                                                              : middle;
}

float GalaxyGas::nearness_to_a_sun(glm::dvec2 point) const {
  double far = 1;
  for (const Sight& system : systems_) {
    const double inside =
        smooth((kDimmingReach - glm::distance(point, system.centre) / system.radius) / (kDimmingReach - 0.9));
    if (inside == 0) continue;
    far *= 1 - inside * smooth(std::log2(system.radius / kLeastDimmer) / 3) *
                   smooth(std::log2(kLargestDimmer / system.radius) / 4);
  }
  return float(1 - far);
}

void GalaxyGas::add_climate(GasStyle& gas, const Climate& climate, uint64_t id, glm::dvec2 offset) const {
  // The weather comes in as the galaxy's paint gives way to it.
  const float weather = float(nebula_.own_weather) * (1 - 0.7F * gas.own_share);
  gas.coverage += weather * climate.style.coverage;
  gas.dust += weather * climate.style.dust;
  gas.filaments = weather * climate.style.filaments;
  gas.glow *= std::lerp(1.0F, climate.style.glow, weather);
  if (!nebula_.own_colors) return;
  constexpr double kHuesARadius = 14;
  const auto lean = float(0.5 + 0.5 * galaxy_noise(id, kHuesARadius * offset));
  const auto own = [&](size_t index) {
    return glm::mix(climate.palettes[0][index], climate.palettes[1][index], lean);
  };
  gas.color = glm::mix(own(0), gas.color, gas.own_share);
  gas.second_color = glm::mix(own(1), gas.second_color, gas.own_share);
  gas.hot_color = own(2);
  gas.own_share = gas.own_hot_share = 1;
}

void GalaxyGas::gather(GasStyle& gas, const Climate& climate, const Sight& galaxy, glm::dvec2 offset) const {
  // An octave counts from when its cells are half a view wide, for seven doublings.
  constexpr int kLargestCloud = 6;  // In halvings of the galaxy's radius.
  const double doublings = std::log2(galaxy.radius);
  double noise = 0;
  for (int octave = std::max(int(doublings) - 6, kLargestCloud); octave < doublings + 1; ++octave) {
    const double age = doublings + 1 - octave;
    noise += smooth(age / 1.5) * smooth((7 - age) / 4) *
             galaxy_noise(hash(galaxy.id, octave), std::ldexp(1.0, octave) * offset);
  }
  // The world's origin, where a scene opens, is in a cloud.
  if (climate.origin)
    noise = std::lerp(noise, 0.8,
                      smooth(1.4 - glm::distance(offset, *climate.origin) * HomeGalaxy::kRadius / 1.2) *
                          smooth((11 - doublings) / 2));
  const auto amount = float(nebula_.gathering * smooth((doublings - kLargestCloud + 1) / 2));
  const auto between = float(smooth((0.4 - noise) / 1.0)), deep = float(smooth((doublings - 8.5) / 5));
  gas.star_clouds *= 1 - 0.62F * amount * float(smooth((doublings - 6) / 2));
  gas.coverage += amount * (0.04F - 0.27F * between - 0.03F * deep);
  gas.glow *= 1 - amount * (1 - (1 - 0.45F * between) * (1 - 0.4F * deep));
}

void GalaxyGas::calm(GasStyle& gas, glm::dvec2 point) const {
  glm::dvec2 left(1);
  for (const Sight& system : systems_)
    left *= 1.0 - nebula_.calm * calm_around(system, glm::distance(point, system.centre) / system.radius);
  gas.coverage -= 0.1F * float(1 - left.x);
  gas.glow *= float(std::lerp(0.45, 1.0, left.x) * left.y * left.y);
  gas.absorption *= float(left.y);
  gas.star_clouds *= float(left.y);
}

GasStyle GalaxyGas::at(glm::dvec2 point) const { return of_tile_ ? *of_tile_ : style_at(point); }

GasStyle GalaxyGas::style_at(glm::dvec2 point) const {
  for (size_t index = 0; index < climates_.size(); ++index) {
    const HostGalaxies::Host& host = hosts_.hosts()[index];
    const glm::dvec2 offset = (point - host.sight.centre) / host.sight.radius;
    const auto depth = float(std::log2(host.sight.radius / kFramedGalaxy));
    const double doublings_left =
        depth_of_galaxy(*layer_view_.universe->galaxies, glm::length(offset)) - kGasShortfall - depth;
    if (glm::length(offset) >= 1 || doublings_left <= 0) continue;
    const auto handed_over = float(share_of_paint_handed_over(layer_view_, host.sight.radius));
    const auto left = float(smooth(doublings_left / kGasThinning));
    const Galaxy& galaxy = host.map->galaxy();
    const GalaxyLight light = host.map->at(offset);
    const float gas = std::min(light.gas + 0.6F * light.knots, 1.0F);
    const float dusty = light.dust / (light.dust + 0.35F);
    const float near_sun = nearness_to_a_sun(point);
    const double adaptation = layer_view_.universe->galaxies.value().adaptation;
    const auto exposure = float(
        adaptation > 0 ? galaxy.exposure_at(in_frame_of(galaxy.axis, offset), host.sight.radius, adaptation)
                       : 1);
    GasStyle style{.glow = handed_over * left * smooth(gas / 0.25F) * (1 - 0.5F * near_sun),
                   .absorption = handed_over * left * smooth((dusty + gas) / 0.25F),
                   .coverage = -0.3F + 0.36F * std::sqrt(std::max(gas, 0.7F * dusty)) - 0.25F * (1 - left) -
                               0.1F * near_sun,
                   .dust = -0.14F + 0.3F * dusty,
                   .star_clouds = handed_over * left * left * star_clouds_at(galaxy, light, depth, exposure) *
                                  (1 - 0.5F * near_sun),
                   .mottling = galaxy.disc_light > 0 ? 0.4F + 0.6F * light.outskirts : 0.1F,
                   .own_share = 1 - smooth((depth - 4) / 3),
                   .color = as_bright_as(galaxy.young_color, 1),
                   .second_color = as_bright_as(
                       glm::mix(galaxy.young_color, galaxy.knot_color, smooth(0.25F + 4 * light.knots)), 1)};
    if (nebula_.own_colors || nebula_.own_weather > 0)
      add_climate(style, climates_[index], host.sight.id, offset);
    if (nebula_.gathering > 0) gather(style, climates_[index], host.sight, offset);
    if (nebula_.calm > 0) calm(style, point);
    return style;
  }
  return {.coverage = -0.55F, .star_clouds = web_.at(point), .mottling = web_.empty() ? 0.0F : 2.0F};
}

}  // namespace sky
