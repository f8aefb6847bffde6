#include "sights/universe/galaxy_gas.hpp"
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

/// What is left of the galaxy's painted starlight, `depth` doublings in.
glm::vec3 star_clouds_at(const Galaxy& galaxy, const GalaxyLight& light, float depth) {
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
  const glm::vec3 hue = glm::pow(painted / level, glm::vec3(1 + 0.9F * adaptation));
  return hue * kShareAtFirst * level * std::exp2(-stops * adaptation) *
         (1 - 0.7F * smooth((depth - 6.5F) / 5));
}

/// A system dims the gas out to this many of its radii, from when it has this radius on screen until it has
/// that.
constexpr double kDimmingReach = 2.6;
constexpr double kLeastDimmer = 0.06, kLargestDimmer = 16'000;

std::vector<Sight> systems_that_dim(LayerView layer_view, const Rect& rect) {
  const Universe& universe = *layer_view.universe;
  std::vector<Sight> systems;
  if (!universe.star_salt) return systems;
  layer_view.salt = *universe.star_salt;
  // One range of sizes at a time, because a larger system reaches into `rect` from farther away.
  for (int octave = 0; std::ldexp(kLeastDimmer, octave) < kLargestDimmer; octave += 3) {
    const double least = std::ldexp(kLeastDimmer, octave);
    find_star_sites(layer_view, true, universe.star_abundance,
                    {rect.grown(kDimmingReach * 8 * least), least, 8 * least, false}, systems);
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
  painted += weight * other.painted;
  color += weight * other.color;
  second_color += weight * other.second_color;
}

GalaxyGas::GalaxyGas(const LayerView& layer_view, const Rect& rect)
    : layer_view_(as_in_first_frame(layer_view)),
      hosts_(layer_view_,
             layer_view.repeats() ? Rect{-layer_view.repeat / 2.0, layer_view.repeat / 2.0} : rect,
             least_handed_over(layer_view) * HostGalaxies::kLargestContent,
             kFramedGalaxy * std::exp2(-kGasShortfall)) {
  if (!hosts_.empty() && !layer_view.repeats()) systems_ = systems_that_dim(layer_view_, rect);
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

GasStyle GalaxyGas::at(glm::dvec2 point) const { return of_tile_ ? *of_tile_ : style_at(point); }

GasStyle GalaxyGas::style_at(glm::dvec2 point) const {
  for (const HostGalaxies::Host& host : hosts_.hosts()) {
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
    return {.glow = handed_over * left * smooth(gas / 0.25F) * (1 - 0.5F * near_sun),
            .absorption = handed_over * left * smooth((dusty + gas) / 0.25F),
            .coverage =
                -0.3F + 0.36F * std::sqrt(std::max(gas, 0.7F * dusty)) - 0.25F * (1 - left) - 0.1F * near_sun,
            .dust = -0.14F + 0.3F * dusty,
            .star_clouds =
                handed_over * left * left * star_clouds_at(galaxy, light, depth) * (1 - 0.5F * near_sun),
            .mottling = galaxy.disc_light > 0 ? 0.4F + 0.6F * light.outskirts : 0.1F,
            .painted = 1 - smooth((depth - 4) / 3),
            .color = as_bright_as(galaxy.young_color, 1),
            .second_color = as_bright_as(
                glm::mix(galaxy.young_color, galaxy.knot_color, smooth(0.25F + 4 * light.knots)), 1)};
  }
  return {.coverage = -0.55F};
}

}  // namespace sky
