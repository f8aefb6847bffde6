// The lattice on which all sights lie. Each level has cells half as wide as the one before, and nested in
// them.
#pragma once

#include <unordered_map>

#include "sights/sight.hpp"

namespace sky {

/// World units, at level 0. It is no power of two, or the sky at 1e300 would be the sky at 0.
inline constexpr double kSiteSpacing = 1.37;
// In cells. The range is a doubling, so that with all levels together every size is as likely.
inline constexpr double kLeastSiteRadius = 0.1;
inline constexpr double kMostSiteRadius = 0.2;

inline WideFloat spacing_at(int level) { return WideFloat::of(kSiteSpacing, -level); }

/// A disc that lies wholly within its cell. Lengths are in cells.
struct Site {
  double radius;
  glm::dvec2 centre;

  explicit Site(uint64_t bits)
      : radius(kLeastSiteRadius * (1 + unit_bits(bits, 0, 12))),
        centre(radius + (1 - 2 * radius) * glm::dvec2(unit_bits(bits, 12, 16), unit_bits(bits, 28, 16))) {}
};

/// The levels that can hold what a search asks for, from the coarsest to the finest.
struct LevelRange {
  int coarsest;
  int finest;

  /// For things whose radii are from `least_share` to `most_share` of their cells.
  LevelRange(const View& view, const Search& search, double least_share, double most_share) {
    const auto level_of = [&](double cell_size) { return view.zoom + std::log2(kSiteSpacing / cell_size); };
    coarsest = int(std::ceil(level_of(search.most_radius / least_share)));
    finest = int(std::floor(level_of(search.least_radius / most_share)));
    if (!search.level) return;
    coarsest = std::max(coarsest, *search.level);
    finest = std::min(finest, *search.level);
  }
};

/// Every level of the lattice as one view has it. Each costs a long division, so it is made when first asked
/// for.
class LatticeLevels {
 public:
  explicit LatticeLevels(const LayerView& layer_view)
      : layer_view_{.view = layer_view.view, .parallax = layer_view.parallax} {}

  const View& view() const { return layer_view_.view; }
  bool serves(const LayerView& other) const {
    return other.view == view() && other.parallax == layer_view_.parallax;
  }

  const Lattice& operator[](int level) {
    const auto found = levels_.find(level);
    if (found != levels_.end()) return found->second;
    return levels_.emplace(level, Lattice(layer_view_, spacing_at(level))).first->second;
  }

 private:
  LayerView layer_view_;
  std::unordered_map<int, Lattice> levels_;
};

/// The hash of a cell, which is counted from the one under the view's centre.
inline uint64_t cell_bits(uint64_t level_salt, const Lattice& lattice, glm::i64vec2 cell) {
  return hash_cell(level_salt, lattice.cell.x + uint64_t(cell.x), lattice.cell.y + uint64_t(cell.y));
}

}  // namespace sky
