#include "sights/placing/looping_sights.hpp"

#include <algorithm>
#include <span>

#include "sights/universe/host_galaxies.hpp"
#include "sights/universe/universe.hpp"

namespace sky {
namespace {

/// Every sight appears and dissolves within this many doublings, which lie evenly around a radius of 1.
constexpr double kLifeInDoublings = 18;
/// Half the width of a 32:9 screen, in view heights.
constexpr double kWidestHalfView = 1.8;

/// How far the view travels in one whole loop.
class Journey {
 public:
  explicit Journey(const LayerView& layer_view)
      : zoom_(layer_view.view.zoom - layer_view.loop.value().earlier_view.zoom),
        pan_(-layer_view.view.locate(layer_view.loop.value().earlier_view.x,
                                     layer_view.loop.value().earlier_view.y) *
             layer_view.parallax),
        tiles_(layer_view.repeats()) {}

  /// Whether a sight of this radius is out of view before its next copy, one loop on, comes in.
  bool lets_pass(double radius) const {
    if (tiles_) return false;
    return zoom_ != 0 ? std::abs(zoom_) >= kLifeInDoublings
                      : glm::length(pan_) / 2 > kWidestHalfView + radius;
  }

  /// Whether a sight, as the first frame has it, lies in the stretch of sky that comes round in every loop.
  bool comes_round(glm::dvec2 centre, double radius) const {
    const double loops_away =
        zoom_ != 0 ? std::log2(radius) / zoom_ : glm::dot(centre, pan_) / glm::dot(pan_, pan_);
    return std::abs(loops_away) < 0.5;
  }

 private:
  double zoom_;
  glm::dvec2 pan_;
  bool tiles_;
};

}  // namespace

void find_looping_sights(const LayerView& layer_view, const Search& search, double prominent_radius,
                         const SightFinder& find, std::vector<Sight>& sights) {
  const Loop& loop = layer_view.loop.value();
  const Journey journey(layer_view);

  for (const bool earlier : {false, true}) {
    const LayerView from = earlier ? layer_view.one_loop_earlier() : layer_view;
    const double shrinking = std::exp2(std::clamp(loop.first.zoom - from.view.zoom, -900.0, 900.0));
    const glm::dvec2 travelled = loop.first.locate(from.view.x, from.view.y) * layer_view.parallax;
    const size_t first = sights.size();
    find(from, search, sights);
    for (Sight& sight : std::span(sights).subspan(first)) {
      const double first_radius = sight.radius * shrinking;
      if (journey.lets_pass(first_radius)) {
        sight.kept = journey.comes_round(travelled + sight.centre * shrinking, first_radius) ? 1 : 0;
      } else if (first_radius >= prominent_radius) {
        sight.kept = 0;  // It is added below, where it holds still.
      } else {
        // A zoom must not make it prominent while it fades, so it dissolves as it grows.
        const double handed_over = thinned(~sight.id, loop.progress);
        sight.kept = (earlier ? handed_over : 1 - handed_over) * smooth(2 - sight.radius / prominent_radius);
      }
    }
  }

  LayerView first_frame = layer_view;
  first_frame.view = loop.first;
  const size_t first = sights.size();
  find(first_frame, search, sights);
  for (Sight& sight : std::span(sights).subspan(first)) {
    sight.holds_still = true;
    sight.kept = sight.radius >= prominent_radius && !journey.lets_pass(sight.radius) ? 1 : 0;
  }
}

void keep_to_still_galaxies(const LayerView& layer_view, const Rect& rect, double size_in_galaxy,
                            std::span<Sight> sights) {
  constexpr double kWidestRim = 0.3;  // In view heights. Toward a galaxy's edge, sights fade out over this.
  constexpr double kLargestThatFade = 0.3;  // The same toward the limit on their size, as a share of that.
  if (sights.empty() || !layer_view.universe->galaxies || layer_view.repeats()) return;
  const Journey journey(layer_view);
  const auto [least, most] =
      std::minmax_element(sights.begin(), sights.end(),
                          [](const Sight& one, const Sight& other) { return one.radius < other.radius; });
  LayerView first_frame = layer_view;
  first_frame.view = layer_view.loop.value().first;
  const HostGalaxies galaxies(first_frame, rect, size_in_galaxy * least->radius,
                              size_in_galaxy * most->radius);
  for (Sight& sight : sights) {
    if (sight.holds_still || sight.kept == 0 || journey.lets_pass(sight.radius)) continue;
    const double size = size_in_galaxy * sight.radius;
    const HostGalaxies::Host* host = galaxies.host_of(glm::clamp(sight.centre, rect.low, rect.high), size);
    if (host == nullptr) {
      sight.kept = 0;
      continue;
    }
    const Sight& galaxy = host->sight;
    const double inside = smooth((galaxy.radius - glm::distance(sight.centre, galaxy.centre)) /
                                 std::min(kWidestRim, 0.6 * galaxy.radius));
    sight.kept *= inside * inside *
                  smooth((1 - size / galaxy.radius / HostGalaxies::kLargestContent) / kLargestThatFade);
  }
}

}  // namespace sky
