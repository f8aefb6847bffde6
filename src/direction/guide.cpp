#include "direction/guide.hpp"

#include <algorithm>

#include "world/flight.hpp"

namespace sky {
namespace {

constexpr size_t kCandidates = 60;
constexpr size_t kRemembered = 10;  ///< Kinds that were seen longer ago than this are fresh again.

/// How much of the view that frames `goal` other large sights take up. Its own sun or planets do not count.
double clutter(Scene scene, const Landmark& goal) {
  constexpr double kLeastRival = 0.12;
  scene.view = goal.view;
  double sum = 0;
  for (const SeenSight& seen : sights_in(scene, Rect().grown(kFramedRadius), kLeastRival)) {
    const Sight& other = seen.sight;
    if (other.id == goal.id || other.id == goal.parent || other.parent == goal.id) continue;
    if (glm::length(other.centre) < other.radius + kFramedRadius) sum += std::sqrt(other.presence);
  }
  return sum;
}

/// In lengths of flight, so that it can be weighed against the way there.
double dullness(const Scene& scene, const VisitLog& visits, const Landmark& candidate) {
  double sum = Flight(scene.view, candidate.view).length() + 4 * clutter(scene, candidate);
  // A planet is best seen just after its sun.
  if (candidate.parent != 0) sum += visits.size() > 0 && candidate.parent == visits.at_age(0).id ? -8 : 4;
  for (size_t age = 0; age < std::min(visits.size(), kRemembered); ++age) {
    const VisitLog::Visit& past = visits.at_age(age);
    const double alike =
        (past.layer == candidate.layer ? 3 : 0) + (past.title == candidate.description.title ? 4 : 0);
    sum += alike / double(age + 1);
  }
  return sum;
}

}  // namespace

std::optional<Landmark> visit_next(const Scene& scene, VisitLog& visits, Choosing choosing) {
  const auto was_seen = [&](const Landmark& landmark) { return visits.has_seen(landmark); };
  std::vector<Landmark> near;
  for (size_t count = kCandidates; near.empty(); count *= 2) {
    near = nearest_sights(scene, count);
    if (near.empty()) return std::nullopt;
    if (near.size() < count && std::all_of(near.begin(), near.end(), was_seen))
      visits.start_over(near.size() > 1 ? 1 : 0);
    std::erase_if(near, was_seen);
  }
  std::vector<double> costs;
  costs.reserve(near.size());
  for (const Landmark& candidate : near)
    costs.push_back(choosing == Choosing::kVaried ? dullness(scene, visits, candidate) : 0);
  const Landmark& best = near[size_t(std::min_element(costs.begin(), costs.end()) - costs.begin())];
  visits.note(best);
  return best;
}

}  // namespace sky
