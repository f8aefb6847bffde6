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
  explicit Journey(const Vantage& vantage)
      : zoom_(vantage.view.zoom - vantage.twin.value().view.zoom),
        pan_(-vantage.view.locate(vantage.twin.value().view.x, vantage.twin.value().view.y) *
             vantage.parallax),
        tiles_(vantage.repeats()) {}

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

void find_looping_sights(const Vantage& vantage, double prominent_radius, const SightFinder& find,
                         std::vector<Sight>& sights) {
  const Twin& twin = vantage.twin.value();
  const Journey journey(vantage);

  for (const bool earlier : {false, true}) {
    const Vantage from = earlier ? vantage.of_twin() : vantage;
    const double shrinking = std::exp2(std::clamp(twin.first.zoom - from.view.zoom, -900.0, 900.0));
    const glm::dvec2 travelled = twin.first.locate(from.view.x, from.view.y) * vantage.parallax;
    const size_t first = sights.size();
    find(from, sights);
    for (Sight& sight : std::span(sights).subspan(first)) {
      const double first_radius = sight.radius * shrinking;
      if (journey.lets_pass(first_radius)) {
        sight.kept = journey.comes_round(travelled + sight.centre * shrinking, first_radius) ? 1 : 0;
      } else if (first_radius >= prominent_radius) {
        sight.kept = 0;  // It is added below, where it holds still.
      } else {
        // A zoom must not make it prominent while it fades, so it dissolves as it grows.
        const double handed_over = thinned(~sight.id, twin.share);
        sight.kept = (earlier ? handed_over : 1 - handed_over) * smooth(2 - sight.radius / prominent_radius);
      }
    }
  }

  Vantage first_frame = vantage;
  first_frame.view = twin.first;
  const size_t first = sights.size();
  find(first_frame, sights);
  for (Sight& sight : std::span(sights).subspan(first)) {
    sight.holds_still = true;
    sight.kept = sight.radius >= prominent_radius && !journey.lets_pass(sight.radius) ? 1 : 0;
  }
}

}  // namespace sky
