#include "catalogue/eclipses.hpp"

#include <fmt/format.h>

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/roots.hpp>

#include "catalogue/address.hpp"
#include "sights/bodies/body.hpp"
#include "tasks/executor.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// How a planet and one of its moons stand toward their sun. Lengths are in the radii of the planet's globe.
struct Alignment {
  double miss;  ///< From the moon to the line through the sun and the planet.
  double moon_radius;
  double umbra;  ///< The radius of the planet's shadow, as far behind it as the moon is.
  bool is_sunward;
  bool is_round;
};

class MoonsInSunlight {
 public:
  MoonsInSunlight(const Layer& layer, const Sight& planet) : layer_(layer), planet_(planet) {}

  LitBody planet_at(double time) const {
    Sight sight = planet_;
    sight.clock = {time};
    const auto* planets = layer_.as<Planets>();
    return planets != nullptr ? body_of_sight(*planets, sight) : body_of_sight(*layer_.as<Systems>(), sight);
  }

  double period_of(int moon) const {
    const LitBody lit = planet_at(0);
    return lit.body.moon(moon, lit.plane, {}).orbit.period / motion_of(layer_);
  }

  Alignment alignment_at(int moon, double time) const {
    const auto [planet, starlight, plane] = planet_at(time);
    const Body own = planet.moon(moon, plane, SceneClock{time}.faster(motion_of(layer_)));
    const double globe = planet.radius * planet.growth() * planet.world().globe();
    const glm::dvec3 place = (own.place - planet.place) / globe;
    return {glm::length(glm::cross(place, planet.pose.star)), own.radius * own.world().globe() / globe,
            umbra_behind(planet, glm::length(place)), glm::dot(place, planet.pose.star) > 0,
            is_round(own.worlds.world_class)};
  }

  /// The eclipse at the one alignment that lies within `step` of a time, if that is close enough.
  std::optional<Eclipse> eclipse_near(int moon, double time, double step) const {
    constexpr int kBits = 24;
    const auto miss_after = [&](double seconds) { return alignment_at(moon, time + seconds).miss; };
    const double greatest = boost::math::tools::brent_find_minima(miss_after, -step, step, kBits).first;
    const Alignment closest = alignment_at(moon, time + greatest);
    const double deep_in_umbra =
        closest.umbra - std::clamp(closest.moon_radius, 0.3 * closest.umbra, 0.5 * closest.umbra);
    if (closest.miss > (closest.is_sunward ? 0.95 : deep_in_umbra)) return std::nullopt;
    const auto gap_after = [&](double seconds) { return miss_after(seconds) - 1 - closest.moon_radius; };
    const auto contact = [&](double stride) {
      // A moon is clear of the shadow well within a quarter of its orbit.
      double outside = greatest + stride;
      while (gap_after(outside) < 0) outside += stride;
      return time + boost::math::tools::bisect(gap_after, std::min(greatest, outside),
                                               std::max(greatest, outside),
                                               [](double low, double high) { return high - low < 1e-4; })
                        .first;
    };
    const auto rounded = [](double seconds) { return std::round(100 * seconds) / 100; };
    return Eclipse{closest.is_sunward ? Eclipse::Kind::kSolar : Eclipse::Kind::kLunar,
                   moon,
                   closest.is_round,
                   rounded(contact(-step / 2)),
                   rounded(time + greatest),
                   rounded(contact(step / 2))};
  }

 private:
  const Layer& layer_;
  Sight planet_;
};

bool is_moon_of_planet(const Layer& layer, const Sight& sight) {
  return sight.parent != 0 && (layer.as<Planets>() != nullptr || sight.lineage.moon >= 0);
}

int number_of_moon(const Layer& layer, const Lineage& lineage) {
  return layer.as<Planets>() != nullptr ? lineage.planet : lineage.moon;
}

}  // namespace

std::pair<std::string, std::string> Eclipse::addresses(const Scene& scene, const Landmark& found_for) const {
  std::string planet = address_of(scene, found_for);
  if (is_moon_of_planet(scene.layers[found_for.layer], found_for.framed)) planet.resize(planet.rfind('/'));
  return {planet, fmt::format("{}/{}", planet, moon + 1)};
}

std::vector<Eclipse> next_eclipses(const Layer& layer, const Sight& sight, size_t count, double orbits) {
  constexpr double kStepsAnOrbit = 16;
  if (layer.worlds() == nullptr || layer.worlds()->classic() || motion_of(layer) == 0) return {};
  if (layer.as<Systems>() != nullptr && (sight.parent == 0 || sight.lineage.planet >= Systems::kMostPlanets))
    return {};
  const bool is_moon = is_moon_of_planet(layer, sight);
  const MoonsInSunlight moons(layer, is_moon ? host_of(sight) : sight);
  const int first = is_moon ? number_of_moon(layer, sight.lineage) : 0;
  const int end = is_moon ? first + 1 : moons.planet_at(0).body.moons;
  if (first == end) return {};

  // The samples lie at whole steps from time 0, so an eclipse has the same times wherever the search starts.
  const double start = sight.clock.start, step = moons.period_of(first) / kStepsAnOrbit;
  const double patience = orbits * moons.period_of(end - 1);
  const auto first_sample = int64_t(std::floor(start / step)) - 2;
  std::vector<glm::dvec2> misses(size_t(end), glm::dvec2(0));  // Of each moon, at the last two samples.
  std::vector<Eclipse> found;
  double until = start + patience;
  for (int64_t sample = first_sample; double(sample) * step < std::min(until, limits::kSeconds); ++sample) {
    tasks::throw_if_cancelled();
    const double time = double(sample) * step;
    for (int moon = first; moon < end; ++moon) {
      const double miss = moons.alignment_at(moon, time).miss;
      const glm::dvec2 before = std::exchange(misses[size_t(moon)], {misses[size_t(moon)].y, miss});
      if (before.y >= before.x || before.y > miss) continue;
      const std::optional<Eclipse> eclipse = moons.eclipse_near(moon, time - step, step);
      if (!eclipse || eclipse->time <= start || (is_moon && eclipse->kind == Eclipse::Kind::kSolar)) continue;
      found.push_back(*eclipse);
      // Another moon's may still turn out to come a little earlier.
      if (found.size() <= count) until = time + (found.size() == count ? 3 * step : patience);
    }
  }
  std::sort(found.begin(), found.end(),
            [](const Eclipse& one, const Eclipse& other) { return one.time < other.time; });
  found.erase(found.begin() + ptrdiff_t(std::min(count, found.size())), found.end());
  return found;
}

std::vector<Eclipse> next_eclipses(const Scene& scene, const Landmark& sight, size_t count) {
  Sight now = sight.framed;
  now.clock = {scene.time};
  return next_eclipses(scene.layers[sight.layer], now, count);
}

void check_for_eclipses(const Landmark& sight) {
  if (sight.family != Family::kPlanet && sight.family != Family::kMoon)
    throw InputError(fmt::format("only planets and moons have eclipses, and this is neither: {}",
                                 sight.description.title));
}

std::string why_no_eclipse(const Scene& scene, const Landmark& sight) {
  const Layer& layer = scene.layers[sight.layer];
  const bool has_partner =
      is_moon_of_planet(layer, sight.framed) || sight.description.traits.has(Trait::kMoons);
  return fmt::format("{} has no eclipses, because {}", sight.name,
                     !has_partner                ? "it has no moon"
                     : layer.worlds()->classic() ? "classic planets cast no shadows; give its layer a class"
                     : motion_of(layer) == 0     ? "its layer's motion is 0"
                                                 : "the shadows pass it by");
}

}  // namespace sky
