#include "sights/universe/host_galaxies.hpp"

#include "sights/universe/universe.hpp"

namespace sky {
namespace {

/// Its contents thin out over so many doublings, and end a little before farther galaxies begin.
constexpr double kThinningDoublings = 6;
constexpr double kEmptyDoublings = 2;

}  // namespace

HostGalaxies::HostGalaxies(const LayerView& layer_view, const Rect& rect, double least_size, double most_size)
    : HostGalaxies(layer_view) {
  if (!layer_view.universe->galaxies) return;
  settings_ = &*layer_view.universe->galaxies;
  std::vector<Sight> galaxies;
  field_->find({rect, least_size / kLargestContent, most_size * std::exp2(settings_->depth), false},
               galaxies);
  for (const Sight& galaxy : galaxies) {
    const glm::dvec2 nearest = glm::clamp(galaxy.centre, rect.low, rect.high);
    const double radii = glm::distance(nearest, galaxy.centre) / galaxy.radius;
    if (radii < 1 && std::log2(galaxy.radius / most_size) < depth_of_galaxy(*settings_, radii))
      hosts_.push_back({galaxy, layer_view.universe->map_of(galaxy.id)});
  }
  constexpr double kEffortOfAHost = 20'000;
  layer_view.spend(kEffortOfAHost * double(hosts_.size() + 1));
}

std::vector<Rect> HostGalaxies::parts_of(const Rect& rect) const {
  if (settings_ == nullptr) return {rect};
  std::vector<Rect> parts;
  for (const Host& host : hosts_) {
    const Sight& galaxy = host.sight;
    Rect part{glm::max(rect.low, galaxy.centre - galaxy.radius),
              glm::min(rect.high, galaxy.centre + galaxy.radius)};
    // Parts that meet are joined into the rectangle around both, which may then meet others.
    for (size_t index = 0; index < parts.size();) {
      const Rect other = parts[index++];
      const Rect shared{glm::max(part.low, other.low), glm::min(part.high, other.high)};
      if (shared.grown(kLargestContent * galaxy.radius).empty()) continue;
      part = {glm::min(part.low, other.low), glm::max(part.high, other.high)};
      parts.erase(parts.begin() + ptrdiff_t(index) - 1);
      index = 0;
    }
    parts.push_back(part);
  }
  return parts;
}

const HostGalaxies::Host* HostGalaxies::host_of(glm::dvec2 point, double size) const {
  for (const Host& host : hosts_) {
    const double radii = glm::distance(point, host.sight.centre) / host.sight.radius;
    const double relative_size = size / host.sight.radius;
    if (radii < 1 && relative_size < kLargestContent &&
        -std::log2(relative_size) < depth_of_galaxy(*settings_, radii))
      return &host;
  }
  return nullptr;
}

Habitat HostGalaxies::habitat_at(glm::dvec2 point, double size) const {
  constexpr double kEffortOfAHabitat = 60;
  if (effort_ != nullptr) *effort_ += kEffortOfAHabitat + 2 * double(hosts_.size());
  if (settings_ == nullptr) return {.share = 1, .crowding = 0.35, .youth = 0.5, .gas = 0.7};
  for (const Host& host : hosts_) {
    const glm::dvec2 offset = (point - host.sight.centre) / host.sight.radius;
    const double radii = glm::length(offset);
    const double relative_size = size / host.sight.radius;
    if (radii >= 1 || relative_size >= kLargestContent) continue;
    const double doublings_left =
        depth_of_galaxy(*settings_, radii) - kEmptyDoublings + std::log2(relative_size);
    if (doublings_left <= 0) continue;
    const GalaxyLight light = host.map->at(offset);
    const double total = light.old + 0.6 * light.young;
    return {.share = smooth(doublings_left / kThinningDoublings),
            .relative_size = relative_size,
            .crowding = total / (total + 0.3),
            .youth = 0.72 * light.young / (light.young + 0.35 * light.old + 1e-3),
            .gas = light.gas};
  }
  return {};
}

}  // namespace sky
