// The search for the sights that are nearest in flight time.
#include <glm/geometric.hpp>
#include <span>

#include "catalogue/catalogue.hpp"
#include "catalogue/family_tree.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "tasks/executor.hpp"
#include "world/flight.hpp"

namespace sky {
namespace {

struct Candidate {
  double length;
  size_t layer;
  Sight sight;
  View seen_from;
};

/// The single sight of a layer may be too far away for the scene's own view to locate, so it is looked for
/// from a view at its own place.
void add_placed(const Scene& scene, size_t index, const SightFilter& filter, std::vector<Candidate>& found) {
  const Layer& layer = scene.layers[index];
  const View there = view_at_placement(layer);
  for (const Sight& sight :
       sights_of(view_of(scene, layer, there), {Rect().grown(2 * layer.scatter()->radius)})) {
    if (!filter.allows(layer, sight)) continue;
    const Flight flight(scene.view, Landmark(scene, index, sight, there).view);
    found.push_back({flight.length(), index, sight, there});
  }
}

constexpr double kEffortToFindAny = 1.2e8, kEffortToFindAll = 8e9;

/// The work that a search has done, and may do. See LayerView::effort.
struct SearchBudget {
  double spent = 0;
  double limit = 0;

  bool is_used_up() const { return spent > limit; }
};

/// Adds all within a flight of `most_length`, half a doubling of their size at a time, unless the budget runs
/// out first. Returns how many it looked at.
size_t add_scattered(const Scene& scene, size_t index, double most_length, size_t count,
                     const SightFilter& filter, SearchBudget& budget, std::vector<Candidate>& found) {
  constexpr double kEffortOfDescribing = 1000;
  const Layer& layer = scene.layers[index];
  LayerView layer_view = view_of(scene, layer);
  layer_view.effort = &budget.spent;
  // Inside a galaxy there is no other for dozens of doublings, and a flight of that length reaches more empty
  // cells than could ever be looked at. So galaxies of each size are sought only within so many of their
  // framing views.
  const double most_views =
      scene.galaxies_around(layer) == &layer ? 7 * std::sqrt(double(std::max<size_t>(count, 20))) : INFINITY;
  size_t examined = 0;
  const int steps = int(std::ceil(2 * Flight::doublings_within(most_length)));
  for (int step = -steps; step < steps && !budget.is_used_up(); ++step) {
    tasks::throw_if_cancelled();
    const double least_height = std::exp2(step / 2.0);
    const double most_height = std::exp2((step + 1) / 2.0);
    if (scene.view.zoom - std::log2(most_height) > kMaxZoom ||
        scene.view.zoom - std::log2(least_height) < -kMaxZoom)
      continue;
    const double reach =
        std::min(layer.parallax * Flight::reach_within(most_length, least_height, most_height),
                 most_views * most_height);
    Search search{Rect().grown(reach), kFramedRadius * least_height, kFramedRadius * most_height, false};
    search.family = filter.family;
    search.wants_belts = filter.class_name.empty() || filter.class_name == "belt";
    for (const Sight& sight : sights_of(layer_view, search)) {
      ++examined;
      if (!filter.class_name.empty()) layer_view.spend(kEffortOfDescribing);
      const double height = sight.radius / kFramedRadius;
      const double length = Flight::length_to(glm::length(sight.centre) / layer.parallax, height);
      const bool in_range = std::abs(scene.view.zoom - std::log2(height)) <= kMaxZoom;
      if (length <= most_length && sight.radius < search.most_radius && in_range &&
          filter.allows(layer, sight))
        found.push_back({length, index, sight, scene.view});
    }
  }
  return examined;
}

/// Whether a layer may have any sight that the filter allows.
bool may_have(const Layer& layer, const SightFilter& filter) {
  const std::vector<Family> families = kind_of(layer)->families();
  return !filter.family || std::find(families.begin(), families.end(), *filter.family) != families.end();
}

/// Widens a search until it has found `count`. It gives up if it has found none for `effort`, which is as in
/// LayerView. Once it is known that there are some, it may take longer to find the rest.
std::vector<Candidate> search_outward(const Scene& scene, const std::vector<size_t>& layers, size_t count,
                                      const SightFilter& filter, double effort) {
  constexpr double kWidening = 0.4;  // It about doubles the sights within reach.
  constexpr size_t kMostExamined = 300'000;
  // A mask may leave none to find.
  const bool masked = std::any_of(layers.begin(), layers.end(),
                                  [&](size_t index) { return scene.layers[index].mask.used(); });
  const int most_rounds = masked ? 14 : 48;
  SearchBudget budget{.limit = effort};
  std::vector<Candidate> found;
  size_t examined = 0;
  for (int round = 1;
       round <= most_rounds && found.size() < count && examined < kMostExamined && !budget.is_used_up();
       ++round) {
    std::vector<Candidate> wider;
    examined = 0;
    for (const size_t index : layers)
      examined += add_scattered(scene, index, round * kWidening, count, filter, budget, wider);
    if (wider.size() >= found.size() || !budget.is_used_up()) found = std::move(wider);
    if (!found.empty()) budget.limit = kEffortToFindAll;
  }
  return found;
}

/// The scene as seen from well inside the nearest spiral, where there is some of everything. It is empty
/// unless the search is for things that live in galaxies.
std::optional<Scene> seen_from_a_spiral(const Scene& scene, const std::vector<size_t>& layers,
                                        const SightFilter& filter) {
  constexpr size_t kGalaxiesTried = 12;
  constexpr double kDoublingsIn = 9;
  const auto lives_in_galaxies = [&](size_t index) {
    const Layer& layer = scene.layers[index];
    const Layer* galaxies = scene.galaxies_around(layer);
    return galaxies != nullptr && galaxies != &layer && layer.scatter()->lives_in_galaxies();
  };
  if (!filter.family || layers.empty() || !std::all_of(layers.begin(), layers.end(), lives_in_galaxies))
    return std::nullopt;
  std::vector<Landmark> near = nearest_sights(scene, kGalaxiesTried, {Family::kGalaxy});
  std::erase_if(near, [&](const Landmark& galaxy) {
    return &scene.layers[galaxy.layer] != scene.galaxies_around(scene.layers[layers.front()]) ||
           galaxy.view.zoom + kDoublingsIn > kMaxZoom;
  });
  if (near.empty()) return std::nullopt;
  // Only a spiral has everything, since nebulae, open clusters and hot stars are born in arms.
  const auto spiral = std::find_if(near.begin(), near.end(), [](const Landmark& galaxy) {
    return galaxy.description.class_name.ends_with("spiral");
  });
  const View& whole = (spiral != near.end() ? *spiral : near.front()).view;
  Scene inside = scene;
  inside.view = whole.panned({0.06, 0.04}).zoomed_to(whole.zoom + kDoublingsIn);
  return inside;
}

std::vector<Candidate> nearest_scattered(const Scene& scene, const std::vector<size_t>& layers, size_t count,
                                         const SightFilter& filter) {
  if (layers.empty()) return {};
  const auto search_in_a_spiral = [&]() -> std::optional<std::vector<Candidate>> {
    const std::optional<Scene> inside = seen_from_a_spiral(scene, layers, filter);
    if (!inside) return std::nullopt;
    std::vector<Candidate> found = search_outward(*inside, layers, count, filter, kEffortToFindAny);
    for (Candidate& one : found) one.length += Flight(scene.view, inside->view).length();
    return found;
  };
  // From between galaxies, millions of the things in them are about equally far away, which is more than
  // could be looked at.
  if (auto found = filter.family && whereabouts(scene).empty() ? search_in_a_spiral() : std::nullopt)
    return *std::move(found);
  std::vector<Candidate> found =
      search_outward(scene, layers, count, filter, filter.family ? kEffortToFindAny : kEffortToFindAll);
  if (!found.empty()) return found;
  // If there are any at all, a longer search here is worth making. But this place may have none, as an
  // elliptical galaxy has no young stars.
  std::vector<Candidate> elsewhere = search_in_a_spiral().value_or(found);
  if (!elsewhere.empty()) found = search_outward(scene, layers, count, filter, 4 * kEffortToFindAny);
  return found.empty() ? elsewhere : found;
}

}  // namespace

std::vector<Landmark> nearest_sights(const Scene& scene, size_t count, const SightFilter& filter) {
  std::vector<Candidate> found;
  std::vector<size_t> scattered;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    if (!can_be_reached(scene.layers[index]) || !may_have(scene.layers[index], filter)) continue;
    scene.layers[index].scatter()->single() ? add_placed(scene, index, filter, found)
                                            : scattered.push_back(index);
  }
  for (Candidate& one : nearest_scattered(scene, scattered, count, filter)) found.push_back(std::move(one));
  std::stable_sort(found.begin(), found.end(),
                   [](const Candidate& one, const Candidate& other) { return one.length < other.length; });
  std::vector<Landmark> nearest;
  for (const Candidate& candidate : std::span(found).first(std::min(count, found.size()))) {
    tasks::throw_if_cancelled();
    nearest.emplace_back(scene, candidate.layer, candidate.sight, candidate.seen_from);
  }
  return nearest;
}

}  // namespace sky
