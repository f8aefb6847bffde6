// The stars of one sight. They stand in order of rank, and the first N of them follow the sight's density
// whatever N is. So a view that comes nearer only adds fainter ones.
#pragma once

#include <array>
#include <glm/common.hpp>

#include "sights/sight.hpp"
#include "world/hash.hpp"
#include "world/star.hpp"

namespace sky {

/// `shade` runs from 0 for the coolest star of the layer's look to 1 for the hottest.
inline uint64_t with_shade(uint64_t id, double shade) {
  return (id & ~uint64_t{255}) | uint64_t(255 * shade);
}

/// Appends a star, if it has any light and lies in `rect`.
inline void add_star(uint64_t id, glm::dvec2 place, double flux, const Rect& rect, std::vector<Star>& stars) {
  if (flux <= 0 || !rect.contains(place)) return;
  stars.push_back({id, float(place.x), float(place.y), float(std::sqrt(flux / (1 + flux))),
                   float(std::min<double>(flux, kMaxFlux))});
}

/// The radius of the sight in which a star with this much light, in squares of that side, has this flux.
inline double radius_for(double flux, double light) { return std::sqrt(flux / light) / kReferenceHeight; }

struct SwarmStar {
  uint64_t id;
  glm::dvec2 point;  ///< In the sight's radii.
  double rank;
};

/// Visits those of the first `count` stars that are in or near `rect`. `density` gives the share of all
/// stars in a unit of area, at a point in the sight's radii.
template <class Density, class Visit>
void visit_swarm(const Sight& sight, const Rect& rect, double count, const Density& density,
                 const Visit& visit) {
  constexpr int kCells = 48;  // Across the sight.
  constexpr double kCellWidth = 2.0 / kCells;
  if (count <= 0) return;
  const auto cell_at = [&](glm::dvec2 point) {
    return glm::ivec2(
        glm::clamp(((point - sight.centre) / sight.radius + 1.0) / kCellWidth, 0.0, kCells - 1.0));
  };
  const glm::ivec2 first = cell_at(rect.low);
  const glm::ivec2 last = cell_at(rect.high);
  using Corners = std::array<double, kCells + 1>;
  const auto shares_along = [&](int row) {
    Corners shares{};
    for (int column = first.x; column <= last.x + 1; ++column)
      shares[size_t(column)] = density(glm::dvec2(column, row) * kCellWidth - 1.0) * kCellWidth * kCellWidth;
    return shares;
  };

  Corners below = shares_along(first.y);
  for (int row = first.y; row <= last.y; ++row) {
    const Corners above = shares_along(row + 1);
    for (auto column = size_t(first.x); column <= size_t(last.x); ++column) {
      // Each cell has a queue of stars, and the denser it is, the sooner their turns come.
      const double queue =
          count * std::max({below[column], below[column + 1], above[column], above[column + 1]});
      const uint64_t salt = hash_cell(sight.id, column, uint64_t(row));
      for (int turn = 0; turn < queue; ++turn) {
        const uint64_t bits = hash(salt, turn);
        const glm::dvec2 within(unit_bits(bits, 0, 22), unit_bits(bits, 22, 22));
        const double share = glm::mix(glm::mix(below[column], below[column + 1], within.x),
                                      glm::mix(above[column], above[column + 1], within.x), within.y);
        const double wait = turn + unit_bits(bits, 44, 20);
        if (wait < count * share)
          visit(
              SwarmStar{mix_bits(bits), (glm::dvec2(column, row) + within) * kCellWidth - 1.0, wait / share});
      }
    }
    below = above;
  }
}

}  // namespace sky
