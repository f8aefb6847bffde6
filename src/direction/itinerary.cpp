#include "direction/itinerary.hpp"

#include <limits>

#include "catalogue/family_tree.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "world/flight.hpp"

namespace sky {
namespace {

constexpr std::array kRound{Family::kSun,      Family::kPlanet,    Family::kMoon,
                            Family::kAsteroid, Family::kComet,     Family::kNebula,
                            Family::kCluster,  Family::kBlackHole, Family::kGalaxy};

/// The few largest rocks of a sun's belt. From afar the belt is only a faint ring, so it is no stop itself.
std::vector<Landmark> largest_rocks_of(const Scene& scene, const Landmark& sun) {
  constexpr size_t kRocksOffered = 3;
  const std::vector<Landmark> belts = children_of(scene, sun, 1, {Family::kAsteroid});
  return belts.empty() ? belts : children_of(scene, belts.front(), kRocksOffered, {Family::kAsteroid});
}

/// Appends the sights of a family that would be easy to see from a view.
void add_seen_from(const Scene& scene, const View& view, Family family, std::vector<Landmark>& found) {
  constexpr size_t kMostOfALayer = 12;
  const Search search{.rect = Rect().grown(family == Family::kGalaxy ? 2 : 0.6),
                      .least_radius = family == Family::kSun      ? 2e-5
                                      : family == Family::kGalaxy ? 0.03
                                                                  : 0.004,
                      .most_radius = 1,
                      .present_only = false,
                      .family = family};
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& layer = scene.layers[index];
    if (!can_be_reached(layer) || kind_of(layer)->families().front() != family) continue;
    std::vector<Sight> sights = sights_of(view_of(scene, layer, view), search);
    std::stable_sort(sights.begin(), sights.end(),
                     [](const Sight& one, const Sight& other) { return one.radius > other.radius; });
    sights.resize(std::min(sights.size(), kMostOfALayer));
    for (const Sight& sight : sights) found.emplace_back(scene, index, sight, view);
  }
}

/// Sights of one family around the view, which is at the sights of `trail`. Unlike `nearest_sights`, it does
/// a small, bounded amount of work, even where the family is missing, as nebulae are in an elliptical galaxy.
std::vector<Landmark> sights_around(const Scene& scene, const std::vector<Landmark>& trail, Family family) {
  constexpr double kOutOfASystem = 5;  // Doublings, after which its sun is one bright star among others.
  constexpr double kWidening = 2;
  constexpr int kMostWidenings = 8;
  constexpr size_t kEnough = 3;
  const auto part = [&](Family wanted) {
    const auto found =
        std::find_if(trail.begin(), trail.end(), [&](const Landmark& one) { return one.family == wanted; });
    return found != trail.end() ? &*found : nullptr;
  };
  if (family == Family::kPlanet || family == Family::kMoon || family == Family::kAsteroid ||
      family == Family::kComet) {
    const Landmark* parent = part(family == Family::kMoon ? Family::kPlanet : Family::kSun);
    if (parent == nullptr) return {};
    return family == Family::kAsteroid ? largest_rocks_of(scene, *parent)
                                       : children_of(scene, *parent, Systems::kMostPlanets, {family});
  }
  View view = scene.view;
  if (const Landmark* sun = part(Family::kSun))
    view = view.zoomed_to(view_with_children(scene, *sun).zoom - kOutOfASystem);
  if (const Landmark* galaxy = part(Family::kGalaxy); galaxy != nullptr && family == Family::kGalaxy)
    view = galaxy->view;
  std::vector<Landmark> found;
  for (int widening = 0; widening <= kMostWidenings && found.size() < kEnough; ++widening) {
    std::vector<Landmark> seen;
    add_seen_from(scene, view.zoomed_to(view.zoom - kWidening * widening), family, seen);
    if (seen.size() > found.size()) found = std::move(seen);
  }
  return found;
}

bool is_among(const std::vector<Landmark>& sights, const Landmark& sight) {
  return std::any_of(sights.begin(), sights.end(), [&](const Landmark& one) { return one.id == sight.id; });
}

/// In lengths of flight. Infinite for a sight that has been visited.
double cost_of(const Scene& scene, const VisitLog& visits, const Landmark& sight) {
  constexpr size_t kVisitsRecalled = 18;  // About three rounds. A title from longer ago is fresh again.
  constexpr double kRepeatedTitle = 2;
  constexpr double kNoMoons = 1.5;
  if (visits.has_seen(sight)) return std::numeric_limits<double>::infinity();
  double cost = Flight(scene.view, sight.view_in(scene)).length();
  for (size_t age = 0; age < std::min(visits.size(), kVisitsRecalled); ++age) {
    if (visits.at_age(age).title == sight.description.title) cost += kRepeatedTitle;
  }
  if (sight.family == Family::kPlanet && children_of(scene, sight, 1).empty()) cost += kNoMoons;
  return cost;
}

}  // namespace

bool has_universe(const Scene& scene) {
  return std::any_of(scene.layers.begin(), scene.layers.end(),
                     [](const Layer& layer) { return can_be_reached(layer) && layer.parts().in_universe; });
}

std::vector<Landmark> sights_nearby(const Scene& scene, size_t count) {
  if (!has_universe(scene)) return nearest_sights(scene, count);
  const std::vector<Landmark> trail = whereabouts(scene);
  std::vector<std::vector<Landmark>> lists;
  for (const Family family : {Family::kMoon, Family::kPlanet, Family::kComet, Family::kAsteroid, Family::kSun,
                              Family::kNebula, Family::kCluster, Family::kBlackHole, Family::kGalaxy}) {
    lists.push_back(sights_around(scene, trail, family));
    std::erase_if(lists.back(), [&](const Landmark& sight) { return is_among(trail, sight); });
  }
  std::vector<Landmark> nearby;
  for (size_t rank = 0; rank < count; ++rank) {
    for (const std::vector<Landmark>& list : lists) {
      if (rank < list.size() && nearby.size() < count) nearby.push_back(list[rank]);
    }
  }
  return nearby;
}

std::optional<Landmark> next_in_universe(Scene scene, const VisitLog& visits, const Landmark* last) {
  if (last != nullptr) scene.view = last->view_in(scene);
  std::vector<Landmark> trail = whereabouts(scene);
  size_t first = 0;
  if (last != nullptr || (!trail.empty() && trail.back().family != Family::kGalaxy)) {
    const Family family = last != nullptr ? last->family : trail.back().family;
    first = size_t(std::find(kRound.begin(), kRound.end(), family) - kRound.begin()) + 1;
  }
  if (last != nullptr) trail.push_back(*last);
  for (size_t step = first; step < first + kRound.size(); ++step) {
    std::optional<Landmark> best;
    double least_cost = std::numeric_limits<double>::infinity();
    for (const Landmark& sight : sights_around(scene, trail, kRound[step % kRound.size()])) {
      const double cost = cost_of(scene, visits, sight);
      if (cost >= least_cost || is_among(trail, sight)) continue;
      best = sight;
      least_cost = cost;
    }
    if (best) return best;
  }
  return std::nullopt;
}

}  // namespace sky
