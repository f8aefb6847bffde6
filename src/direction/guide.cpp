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

}  // namespace

void Guide::note(const Landmark& seen) {
  seen_.push_back(seen.id);
  if (seen_.size() > kMostVisits) seen_.pop_front();
  recent_.push_back(seen);
  if (recent_.size() > kRemembered) recent_.erase(recent_.begin());
}

/// In lengths of flight, so that it can be weighed against the way there.
double Guide::dullness(const Scene& scene, const Landmark& candidate) const {
  double sum = Flight(scene.view, candidate.view).length() + 4 * clutter(scene, candidate);
  // A planet is best seen just after its sun.
  if (candidate.parent != 0) sum += !recent_.empty() && candidate.parent == recent_.back().id ? -8 : 4;
  for (size_t age = 0; age < recent_.size(); ++age) {
    const Landmark& past = recent_[recent_.size() - 1 - age];
    const double alike = (past.layer == candidate.layer ? 3 : 0) +
                         (past.description.title == candidate.description.title ? 4 : 0);
    sum += alike / double(age + 1);
  }
  return sum;
}

std::optional<Landmark> Guide::next(const Scene& scene, bool varied) {
  const auto was_seen = [&](const Landmark& landmark) {
    return std::find(seen_.begin(), seen_.end(), landmark.id) != seen_.end();
  };
  std::vector<Landmark> near;
  for (size_t count = kCandidates; near.empty(); count *= 2) {
    near = nearest_sights(scene, count);
    if (near.empty()) return std::nullopt;
    if (near.size() < count && std::all_of(near.begin(), near.end(), was_seen)) {
      seen_.clear();
      if (near.size() > 1 && !recent_.empty()) seen_.push_back(recent_.back().id);
    }
    std::erase_if(near, was_seen);
  }
  std::vector<double> costs;
  costs.reserve(near.size());
  for (const Landmark& candidate : near) costs.push_back(varied ? dullness(scene, candidate) : 0);
  const Landmark& best = near[size_t(std::min_element(costs.begin(), costs.end()) - costs.begin())];
  note(best);
  return best;
}

}  // namespace sky
