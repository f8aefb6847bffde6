#include "render/stars/lane_lines.hpp"

#include <glm/geometric.hpp>

#include "render/stars/crisp_stars.hpp"

namespace sky {
namespace {

// Both are in pixels of a 1080p picture.
constexpr double kLaneWidth = 1.2;
constexpr double kGapAtStar = 6;

/// Clips a segment to `rect`. `ends` and the result are distances along the line from `start`. If the segment
/// misses the rectangle, the result's first end lies beyond its second.
glm::dvec2 stretch_within(const Rect& rect, glm::dvec2 start, glm::dvec2 direction, glm::dvec2 ends) {
  for (const int axis : {0, 1}) {
    const double speed = direction[axis] != 0 ? direction[axis] : 1e-30;
    const double low = (rect.low[axis] - start[axis]) / speed;
    const double high = (rect.high[axis] - start[axis]) / speed;
    ends = {std::max(ends[0], std::min(low, high)), std::min(ends[1], std::max(low, high))};
  }
  return ends;
}

/// Draws a line as a chain of short streaks, which add up to an even line where they meet end to end. One
/// long slanting sprite would have a large bounding box, most of it empty.
void add_line(glm::dvec2 from, glm::dvec2 to, float radius, glm::vec3 light, std::vector<Sprite>& sprites) {
  constexpr double kLongestPiece = 32;
  const double length = glm::distance(from, to);
  const int pieces = int(std::ceil(length / kLongestPiece));
  for (int piece = 0; piece < pieces; ++piece) {
    const double half = length / pieces / 2;
    sprites.push_back({glm::mix(from, to, (piece + 0.5) / pieces),
                       (to - from) * ((half + radius) / length),
                       {light, 0},
                       {radius + 0.5F, 1 / radius, half, 0}});
  }
}

}  // namespace

SpriteGroup lane_lines(const Frame& frame, const Layer& layer, const PlacedMap& map) {
  const StarMap& settings = *layer.as<StarMap>();
  const LayerView layer_view = frame.layer_view(layer);
  const Rect on_screen = map_rect(settings, map.recipe, layer_view);
  const double scale = (on_screen.high.y - on_screen.low.y) / map.recipe.height;
  const double width = kLaneWidth / (frame.grid.step * kReferenceHeight);
  const bool crisp = has_crisp_stars(frame);
  const float radius = crisp ? 0.5F : std::max(float(1.3 * width), 1.7F);
  const Rect seen = frame.grid.rect().grown((radius + 2) * frame.grid.step);
  const size_t shown = map.shown(settings.replay);
  const glm::vec3 light = to_linear(settings.lane_color) * float(layer.opacity * (crisp ? 1 : width));
  SpriteGroup lines{{SpriteStyle::Kind::kStreak}};
  for (const Lane& lane : map.lanes.at(settings.lanes)) {
    // A lane fades as its stars close up, so that a distant map does not burn white.
    constexpr double kHalfFaded = 16 / kReferenceHeight;
    // On a longer lane than this, in view heights, doubles can no longer place the part that is in view.
    constexpr double kLongest = 1e9;
    const double length = lane.length * scale;
    if (lane.to >= shown || length <= 0 || length > kLongest) continue;
    const glm::dvec2 start = on_screen.low + map.places[lane.from] * scale;
    const glm::dvec2 direction = (map.places[lane.to] - map.places[lane.from]) / lane.length;
    const double gap = std::min(kGapAtStar / kReferenceHeight, 0.2 * length);
    const glm::dvec2 ends = stretch_within(seen, start, direction, {gap, length - gap});
    if (ends[0] >= ends[1]) continue;
    double strength = length * length / (length * length + kHalfFaded * kHalfFaded);
    strength *= layer_view.unmasked(start + direction * (length / 2));
    add_line(frame.grid.texel(start + direction * ends[0]), frame.grid.texel(start + direction * ends[1]),
             radius, light * float(strength), lines.sprites);
  }
  return lines;
}

}  // namespace sky
