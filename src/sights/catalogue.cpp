#include "sights/catalogue.hpp"

#include <glm/geometric.hpp>
#include <numbers>
#include <span>

#include "sights/names.hpp"
#include "sights/sight_kind.hpp"
#include "tasks/executor.hpp"
#include "world/flight.hpp"

namespace sky {
namespace {

constexpr double kLeastParallax = 0.01;

bool shows_sights(const Layer& layer) {
  return layer.scatter() != nullptr && layer.visible && layer.opacity > 0;
}

struct Candidate {
  double length;
  size_t layer;
  Sight sight;
  View seen_from;
};

/// Wherever a placed sight is, it is looked for from there.
void add_placed(const Scene& scene, size_t index, std::vector<Candidate>& found) {
  const Layer& layer = scene.layers[index];
  const Placement& place = layer.scatter()->place;
  const View there{place.x.divided(layer.parallax, place.zoom).plus(layer.shift_x),
                   place.y.divided(layer.parallax, place.zoom).plus(layer.shift_y), place.zoom};
  for (const Sight& sight :
       sights_of(layer, scene.layer_view(layer, there), {Rect().grown(2 * layer.scatter()->radius)})) {
    const Flight flight(scene.view, Landmark(scene, index, sight, there).view);
    found.push_back({flight.length(), index, sight, there});
  }
}

/// All within a flight of `most_length`, half a doubling of their size at a time.
void add_scattered(const Scene& scene, size_t index, double most_length, std::vector<Candidate>& found) {
  const Layer& layer = scene.layers[index];
  const LayerView layer_view = scene.layer_view(layer);
  const int steps = int(std::ceil(2 * Flight::doublings_within(most_length)));
  for (int step = -steps; step < steps; ++step) {
    tasks::throw_if_cancelled();
    const double least_height = std::exp2(step / 2.0);
    const double most_height = std::exp2((step + 1) / 2.0);
    const double reach = layer.parallax * Flight::reach_within(most_length, least_height, most_height);
    const Search search{Rect().grown(reach), kFramedRadius * least_height, kFramedRadius * most_height,
                        false};
    for (const Sight& sight : sights_of(layer, layer_view, search)) {
      const double height = sight.radius / kFramedRadius;
      const double length = Flight::length_to(glm::length(sight.centre) / layer.parallax, height);
      const bool in_range = std::abs(scene.view.zoom - std::log2(height)) <= kMaxZoom;
      if (length <= most_length && sight.radius < search.most_radius && in_range)
        found.push_back({length, index, sight, scene.view});
    }
  }
}

}  // namespace

bool can_be_reached(const Layer& layer) { return shows_sights(layer) && layer.parallax >= kLeastParallax; }

Landmark::Landmark(const Scene& scene, size_t layer_index, const Sight& sight, const View& seen_from)
    : layer(layer_index),
      id(sight.id),
      parent(sight.parent),
      name(name_of(sight.id)),
      description(kind_of(scene.layers[layer_index])->describe(sight)) {
  constexpr double kZoomSteps = 1000;
  const double zoom = std::round((seen_from.zoom + std::log2(kFramedRadius / sight.radius)) * kZoomSteps);
  view = seen_from.panned(sight.centre / std::max(scene.layers[layer].parallax, kLeastParallax));
  view.zoom = std::clamp(zoom / kZoomSteps + 0.0, -kMaxZoom, kMaxZoom);  // The sum turns -0 into 0.
  view.x = view.x.divided(1, view.zoom);
  view.y = view.y.divided(1, view.zoom);
}

glm::dvec2 Landmark::centre_in(const Scene& scene) const {
  return scene.view.locate(view.x, view.y) * std::max(scene.layers[layer].parallax, kLeastParallax);
}

double Landmark::radius_in(const Scene& scene) const {
  return kFramedRadius * std::exp2(std::min(scene.view.zoom - view.zoom, 100.0));
}

std::vector<SeenSight> sights_in(const Scene& scene, const Rect& rect, double least_radius) {
  std::vector<SeenSight> seen;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    const Layer& layer = scene.layers[index];
    if (!shows_sights(layer)) continue;
    const Search search{rect, least_radius};
    for (const Sight& sight : sights_of(layer, scene.layer_view(layer), search)) {
      if (sight.presence > 0 && search.reaches(sight.centre, sight.radius)) seen.push_back({index, sight});
    }
  }
  return seen;
}

std::optional<Landmark> pick_sight(const Scene& scene, glm::dvec2 point) {
  constexpr double kLeastReach = 0.012;
  constexpr double kLeastPresence = 0.1;
  std::optional<SeenSight> best;
  double best_score = 0;
  for (const SeenSight& seen : sights_in(scene, Rect{point, point}.grown(kLeastReach))) {
    // A click must fall on a sight. Of two, it means the one whose middle is nearer, unless that is a speck.
    const double distance = glm::distance(point, seen.sight.centre);
    const double score = seen.sight.presence * std::min(seen.sight.radius, kLeastReach) / (distance + 0.002);
    const bool hit = distance < std::max(0.9 * seen.sight.radius, kLeastReach);
    if (!hit || seen.sight.presence < kLeastPresence || score <= best_score) continue;
    best = seen;
    best_score = score;
  }
  return best ? std::optional(Landmark(scene, best->layer, best->sight, scene.view)) : std::nullopt;
}

std::vector<Landmark> nearest_sights(const Scene& scene, size_t count) {
  constexpr double kWidening = 0.4;  // It about doubles the sights within reach.
  std::vector<Candidate> found;
  std::vector<size_t> scattered;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    if (!can_be_reached(scene.layers[index])) continue;
    scene.layers[index].scatter()->single() ? add_placed(scene, index, found) : scattered.push_back(index);
  }
  const size_t placed = found.size();
  // A mask may leave none to find, and the search must then end.
  const bool masked = std::any_of(scattered.begin(), scattered.end(),
                                  [&](size_t index) { return scene.layers[index].mask.used(); });
  const int most_rounds = masked ? 14 : 24;
  for (int round = 1; round <= most_rounds && !scattered.empty() && found.size() < placed + count; ++round) {
    found.resize(placed);
    for (const size_t index : scattered) add_scattered(scene, index, round * kWidening, found);
  }
  std::stable_sort(found.begin(), found.end(),
                   [](const Candidate& one, const Candidate& other) { return one.length < other.length; });
  std::vector<Landmark> nearest;
  for (const Candidate& candidate : std::span(found).first(std::min(count, found.size()))) {
    tasks::throw_if_cancelled();
    nearest.emplace_back(scene, candidate.layer, candidate.sight, candidate.seen_from);
  }
  return nearest;
}

bool has_sights(const Scene& scene) {
  return std::any_of(scene.layers.begin(), scene.layers.end(), can_be_reached);
}

}  // namespace sky
