#include "sights/looping_sights.hpp"

#include <algorithm>
#include <span>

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

}  // namespace sky
