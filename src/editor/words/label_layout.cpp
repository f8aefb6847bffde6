#include "editor/words/label_layout.hpp"

#include <glm/common.hpp>

namespace sky {
namespace {

constexpr double kLayoutCell = 64;

/// Whether a segment has a point in a box.
bool crosses(glm::dvec2 from, glm::dvec2 to, const Rect& box) {
  double enters = 0;
  double leaves = 1;
  for (const int axis : {0, 1}) {
    const double run = to[axis] != from[axis] ? to[axis] - from[axis] : 1e-30;
    const double at_low = (box.low[axis] - from[axis]) / run;
    const double at_high = (box.high[axis] - from[axis]) / run;
    enters = std::max(enters, std::min(at_low, at_high));
    leaves = std::min(leaves, std::max(at_low, at_high));
  }
  return enters <= leaves;
}

/// `side` is -1, 0 or 1 on each axis.
Rect box_beside(glm::dvec2 point, glm::dvec2 side, glm::dvec2 size, double gap) {
  const glm::dvec2 low = point + side * gap + (side - 1.0) * size / 2.0;
  return {low, low + size};
}

}  // namespace

LabelLayout::LabelLayout(glm::dvec2 window)
    : cell_counts_(glm::ivec2(window / kLayoutCell) + 1),
      cells_(size_t(cell_counts_.x) * size_t(cell_counts_.y)) {}

template <class Visit>
void LabelLayout::for_each_cell(const Rect& box, Visit visit) {
  const glm::dvec2 counts(cell_counts_);
  const glm::ivec2 first(glm::clamp(glm::floor(box.low / kLayoutCell), glm::dvec2(0), counts));
  const glm::ivec2 end(glm::clamp(glm::floor(box.high / kLayoutCell) + 1.0, glm::dvec2(0), counts));
  for (int row = first.y; row < end.y; ++row) {
    for (int column = first.x; column < end.x; ++column) {
      const glm::dvec2 corner = glm::dvec2(column, row) * kLayoutCell;
      visit(cells_[size_t(row) * size_t(cell_counts_.x) + size_t(column)],
            Rect{corner, corner + kLayoutCell});
    }
  }
}

void LabelLayout::add_lane(glm::dvec2 from, glm::dvec2 to) {
  for_each_cell({glm::min(from, to), glm::max(from, to)}, [&](std::vector<Segment>& lanes, const Rect& cell) {
    if (crosses(from, to, cell)) lanes.push_back({from, to});
  });
}

bool LabelLayout::is_on_lane(const Rect& box) {
  bool found = false;
  for_each_cell(box, [&](const std::vector<Segment>& lanes, const Rect& /*cell*/) {
    for (const Segment& lane : lanes) found = found || crosses(lane.from, lane.to, box);
  });
  return found;
}

bool LabelLayout::is_free(const Rect& box) const {
  const glm::dvec2 space((box.high.y - box.low.y) / 2, 0);  // Or two names on a line would read as one.
  return std::none_of(taken_.begin(), taken_.end(), [&](const Rect& other) {
    return !Rect{glm::max(box.low - space, other.low), glm::min(box.high + space, other.high)}.empty();
  });
}

std::optional<LabelLayout::Spot> LabelLayout::place_below(glm::dvec2 point, glm::dvec2 size, double gap) {
  const Rect box = box_beside(point, {0, 1}, size, gap);
  if (!is_free(box)) return std::nullopt;
  taken_.push_back(box);
  return Spot{box, is_on_lane(box)};
}

std::optional<LabelLayout::Spot> LabelLayout::place_around(glm::dvec2 point, glm::dvec2 size, double gap) {
  std::optional<Spot> best;
  for (const glm::dvec2 side :
       {glm::dvec2(0, 1), {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}) {
    const Rect box = box_beside(point, side, size, side.x * side.y != 0 ? gap / 2 : gap);
    if (!is_free(box)) continue;
    const bool on_lane = is_on_lane(box);
    if (!best || !on_lane) best = {box, on_lane};
    if (!on_lane) break;
  }
  if (best) taken_.push_back(best->box);
  return best;
}

}  // namespace sky
