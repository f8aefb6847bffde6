#include "editor/words/annotations.hpp"

#include <glm/geometric.hpp>
#include <numbers>

#include "sights/bodies/system.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"

namespace sky {
namespace {

struct BodyDisc {
  glm::dvec2 centre;
  double radius;
};

std::vector<BodyDisc> discs_in(const Scene& scene, const Rect& rect, double least_radius) {
  std::vector<BodyDisc> discs;
  for (const auto& [layer, sight] : sights_in(scene, rect, least_radius)) {
    const double radius = body_radius(scene.layers[layer], sight);
    if (radius > 0 && sight.presence > 0.5) discs.push_back({sight.centre, radius});
  }
  return discs;
}

/// The radius at which a sight's name begins to fade in.
double least_named_radius(const Layer& layer, Family family) {
  if (family == Family::kAsteroid) return 0.012;  // A belt has hundreds, so only the nearest few are named.
  if (!layer.parts().in_universe) return 0.005;
  if (family == Family::kSun) return 0.0005;  // The few brightest stars of a view.
  if (family == Family::kPlanet || family == Family::kMoon || family == Family::kComet) return 0.004;
  return family == Family::kGalaxy ? 0.035 : 0.016;
}

void add_arcs(const Orbit& orbit, double opacity, const Rect& rect, const std::vector<BodyDisc>& discs,
              std::vector<OrbitArc>& arcs) {
  constexpr double kStep = 0.004;
  constexpr double kClearance = 0.005;
  const int steps = int(2 * std::numbers::pi * glm::length(orbit.major) / kStep) + 1;
  OrbitArc arc{{}, opacity};
  const auto end_arc = [&] {
    if (arc.points.size() > 1) arcs.push_back(arc);
    arc.points.clear();
  };
  for (int step = 0; step <= steps; ++step) {
    const double angle = 2 * std::numbers::pi * step / steps;
    const glm::dvec2 point = orbit.centre + std::cos(angle) * orbit.major + std::sin(angle) * orbit.minor;
    const auto hides = [&](const BodyDisc& disc) {
      return glm::distance(point, disc.centre) < disc.radius + kClearance;
    };
    const bool shows = rect.grown(kStep).contains(point) && std::none_of(discs.begin(), discs.end(), hides);
    shows ? arc.points.push_back(point) : end_arc();
  }
  end_arc();
}

}  // namespace

std::vector<NamedSight> named_sights(const Scene& scene, const Rect& rect) {
  constexpr double kLeastOccluder = 0.01;
  const std::vector<BodyDisc> discs = discs_in(scene, rect, kLeastOccluder);
  std::vector<NamedSight> named;
  for (const Layer& layer : scene.layers) {
    if (layer.scatter() == nullptr || !layer.visible || layer.opacity == 0) continue;
    const std::unique_ptr<SightKind> kind = kind_of(layer);
    const Search search{rect, least_named_radius(layer, kind->families().front())};
    for (const Sight& sight : sights_of(view_of(scene, layer), search)) {
      // A belt has its middle in its sun, where its name would be taken for the sun's.
      if (kind->family(sight) == Family::kAsteroid && kind->body_share(sight) == 0) continue;
      const double excess = sight.radius / least_named_radius(layer, kind->family(sight)) - 1;
      // Most of a universe's names are just past the bar, where a slow fade would leave them as smudges.
      const double opacity =
          smooth(2 * sight.presence - 0.3) * smooth((layer.parts().in_universe ? 6 : 1) * excess);
      const auto hides = [&](const BodyDisc& disc) {
        return glm::distance(disc.centre, sight.centre) + sight.radius < disc.radius;
      };
      // A moon may pass in front of its planet, but all else in a universe lies behind the bodies.
      const bool hidden =
          layer.parts().in_universe && sight.parent == 0 && std::any_of(discs.begin(), discs.end(), hides);
      if (opacity > 0 && !hidden && search.reaches(sight.centre, sight.radius))
        named.push_back({sight, opacity});
    }
  }
  std::stable_sort(named.begin(), named.end(), [](const NamedSight& one, const NamedSight& other) {
    return one.sight.radius > other.sight.radius;
  });
  return named;
}

std::vector<OrbitArc> orbit_arcs(const Scene& scene, const Rect& rect) {
  constexpr double kSmallest = 0.03, kLargest = 2;  // Semi-major axes. Each fade takes one doubling.
  constexpr double kLeastBody = 0.0015;
  std::vector<OrbitArc> arcs;
  std::optional<std::vector<BodyDisc>> discs;
  for (const Layer& layer : scene.layers) {
    if (layer.as<Systems>() == nullptr || !layer.visible || layer.opacity == 0) continue;
    const std::unique_ptr<SightKind> kind = kind_of(layer);
    // An orbit may cross the view while its body is on the far side of it.
    const Search search{rect.grown(2 * kLargest), kLeastBody, kLargest};
    for (const Sight& sight : sights_of(view_of(scene, layer), search)) {
      const std::optional<Orbit> orbit = kind->orbit(sight);
      // A belt shows its own course, and the orbits of its rocks would hide it.
      if (!orbit || sight.lineage.planet == System::kBelt) continue;
      const double size = glm::length(orbit->major);
      const double opacity = std::min(sight.presence, 1.0) * smooth(sight.radius / kLeastBody - 1) *
                             smooth(std::log2(size / kSmallest)) * smooth(std::log2(kLargest / size));
      if (opacity == 0 || !rect.grown(size).contains(orbit->centre)) continue;
      if (!discs) discs = discs_in(scene, rect, kLeastBody);
      add_arcs(*orbit, opacity, rect, *discs, arcs);
    }
  }
  return arcs;
}

}  // namespace sky
