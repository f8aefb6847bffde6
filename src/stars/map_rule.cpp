#include "stars/map_rule.hpp"

#include <array>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace sky {
namespace {

Curve unscaled_curve(const MapRecipe& recipe) {
  switch (recipe.rule) {
    case MapRecipe::Rule::kUniform: return {{0, 1}, {40, 1}};
    case MapRecipe::Rule::kLoose: return {{0, 1}, {5, 1}, {10, 0.25}, {100, 0}};
    case MapRecipe::Rule::kStrictClumps: return {{0, 1}, {10, 1}, {10, 0.2}, {40, 0.2}, {40, 1}, {80, 1}};
    case MapRecipe::Rule::kFreeClumps: return {{0, 1}, {10, 1}, {10, 0.2}, {40, 0.2}, {40, 0.5}, {100, 0}};
    case MapRecipe::Rule::kCustom: break;
  }
  return recipe.curve;
}

/// A bulge, and logarithmic arms with empty space between them. `point` is in the unit disc.
double spiral_density(const MapRecipe& recipe, glm::dvec2 point, double radius) {
  const double bulge = smooth((0.3 - radius) / 0.15);
  if (bulge >= 1) return 1;
  glm::dvec2 turned(1, 0);  // The direction, with its angle multiplied by the number of arms.
  for (int arm = 0; arm < recipe.arms; ++arm) {
    turned =
        glm::dvec2(turned.x * point.x - turned.y * point.y, turned.x * point.y + turned.y * point.x) / radius;
  }
  const double winding = recipe.arms * recipe.twist * exact_log2(radius) / 3;
  const double on_arm = turned.x * exact_cos(winding) + turned.y * exact_sin(winding);
  return std::max(bulge, smooth((on_arm - 0.6 * radius + 0.15) / 0.6) * smooth((1 - radius) / 0.1));
}

}  // namespace

Curve rule_curve(const MapRecipe& recipe) {
  Curve curve = unscaled_curve(recipe);
  // Trailing zeros are dropped, since they would only widen the search for nearby stars.
  while (curve.size() > 1 && curve.back().y == 0 && curve[curve.size() - 2].y == 0) curve.pop_back();
  if (curve.size() == 1 && curve[0].y == 0) curve[0].x = 0;
  for (glm::dvec2& point : curve) point.x *= recipe.spacing;
  return curve;
}

double shape_density(const MapRecipe& recipe, glm::dvec2 point) {
  if (recipe.shape == MapRecipe::Shape::kFull) return 1;
  const glm::dvec2 share = point / glm::dvec2(recipe.width, recipe.height);
  if (recipe.shape == MapRecipe::Shape::kImage)
    return recipe.image.empty() ? 1 : recipe.image.at(share.x, share.y);
  const glm::dvec2 centred = share * 2.0 - 1.0;
  const double radius = glm::length(centred);
  if (radius >= 1) return 0;
  if (recipe.shape == MapRecipe::Shape::kSpiral) return spiral_density(recipe, centred, radius);
  return recipe.shape == MapRecipe::Shape::kDisc || radius >= recipe.hole ? 1 : 0;
}

Crowding::Crowding(const MapRecipe& recipe)
    : curve_(rule_curve(recipe)),
      range_(curve_.back().x),
      distance_(recipe.distance),
      wraps_(recipe.edges != MapRecipe::Edges::kPlain),
      size_(recipe.width, recipe.height) {
  // Stars crowd along a plain edge, because nothing beyond it pushes them back. A torus has no edges, so a
  // corrected map is cut out of a torus. That is larger than the map by the rule's range, so that the map's
  // opposite edges do not affect each other.
  if (recipe.edges == MapRecipe::Edges::kCorrected) {
    low_ -= range_ / 2;
    size_ += range_;
  }
  constexpr double kMostCells = 1 << 20;
  const double cell_size = std::max(range_, std::sqrt(size_.x * size_.y / kMostCells));
  cells_ = glm::max(glm::ivec2(size_ / cell_size), 1);
  cells_per_unit_ = glm::dvec2(cells_) / size_;
  grid_.resize(size_t(cells_.x) * size_t(cells_.y));
}

glm::ivec2 Crowding::cell_of(glm::dvec2 point) const {
  return glm::min(glm::ivec2((point - low_) * cells_per_unit_), cells_ - 1);
}

void Crowding::add(glm::dvec2 point) {
  const glm::ivec2 cell = cell_of(point);
  if (range_ > 0) grid_[size_t(cell.y) * size_t(cells_.x) + size_t(cell.x)].push_back(point);
}

double Crowding::taken_by(glm::dvec2 star, glm::dvec2 point) const {
  glm::dvec2 gap(std::abs(star.x - point.x), std::abs(star.y - point.y));
  if (wraps_) gap = {std::min(gap.x, size_.x - gap.x), std::min(gap.y, size_.y - gap.y)};
  if (distance_ == MapRecipe::Distance::kManhattan) return curve_at(curve_, gap.x + gap.y);
  if (distance_ == MapRecipe::Distance::kChebyshev) return curve_at(curve_, std::max(gap.x, gap.y));
  const double squared = glm::dot(gap, gap);
  return squared >= range_ * range_ ? 0 : curve_at(curve_, std::sqrt(squared));
}

double Crowding::remaining(glm::dvec2 point, double density) {
  // List the cells to search along each axis, nearest first, because most tries are rejected by the first
  // star or two that they meet.
  const glm::ivec2 home = cell_of(point);
  const glm::dvec2 within = (point - low_) * cells_per_unit_ - glm::dvec2(home);
  std::array<std::array<int, 3>, 2> order{};
  glm::ivec2 count(0);
  for (int axis = 0; axis < 2; ++axis) {
    const int side = within[axis] < 0.5 ? -1 : 1;
    for (const int step : {0, side, -side}) {
      int cell = home[axis] + step;
      if (wraps_) cell += cell < 0 ? cells_[axis] : (cell >= cells_[axis] ? -cells_[axis] : 0);
      if (cell >= 0 && cell < cells_[axis] && count[axis] < cells_[axis])
        order[size_t(axis)][size_t(count[axis]++)] = cell;
    }
  }
  constexpr std::array<glm::ivec2, 9> kVisits{
      {{0, 0}, {1, 0}, {0, 1}, {1, 1}, {2, 0}, {0, 2}, {2, 1}, {1, 2}, {2, 2}}};
  for (const glm::ivec2& visit : kVisits) {
    if (visit.x >= count.x || visit.y >= count.y) continue;
    for (const glm::dvec2& star :
         grid_[size_t(order[1][size_t(visit.y)]) * size_t(cells_.x) + size_t(order[0][size_t(visit.x)])]) {
      ++effort_;
      density -= taken_by(star, point);
      if (density <= 0) return 0;
    }
  }
  return density;
}

}  // namespace sky
