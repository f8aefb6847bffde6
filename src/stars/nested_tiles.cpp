#include "stars/nested_tiles.hpp"

#include <array>

#include "world/hash.hpp"

namespace sky {
namespace {

constexpr int kDescent = 20;  // This many levels below a tile place a star within a millionth of it.
constexpr int kAscent = 64;   // A star keeps its id for this many doublings.

/// The quadtree of tiles around the level whose stars are being listed. The levels above it say where each
/// star was born, and the levels below it say where exactly the star lies.
class Pyramid {
 public:
  Pyramid(const LayerView& layer_view, double tile_size, int level)
      : layer_view_(layer_view), tile_size_(tile_size), level_(level) {
    for (int step = 0; step < kDescent; ++step)
      salts_below_[size_t(step)] = hash(layer_view.salt, level + step);
  }

  Lattice lattice(int steps_up) const { return {layer_view_, WideFloat::of(tile_size_, steps_up - level_)}; }

  /// The index of the tile under the view's centre, `steps_up` levels higher. Each step up drops the index's
  /// lowest bit, so one exact division serves 64 levels.
  glm::u64vec2 centre(int steps_up) {
    const size_t word = size_t(steps_up) / 64;
    const uint64_t shift = uint64_t(steps_up) % 64;
    for (; known_ <= word + 1; ++known_) words_[known_] = lattice(64 * int(known_)).cell;
    return words_[word] >> shift | words_[word + 1] << (63 - shift) << uint64_t{1};
  }

  struct Birth {
    int steps_up;
    uint64_t id;
  };

  /// Finds the level at which the star in this slot was born, by climbing for as long as each tile inherited
  /// the star from its parent.
  Birth birth(glm::i64vec2 tile, int slot) {
    for (int steps = 0;; ++steps) {
      const glm::u64vec2 index = centre(steps) + glm::u64vec2(tile);
      tile = (tile + glm::i64vec2(centre(steps) & uint64_t{1})) >> int64_t{1};
      const glm::u64vec2 parent = centre(steps + 1) + glm::u64vec2(tile);
      const glm::u64vec2 heir = quarter(hash(layer_view_.salt, level_ - steps - 1), parent, slot);
      if (heir != (index & uint64_t{1}) || steps == kAscent) {
        return {steps, hash(hash_cell(hash(~layer_view_.salt, level_ - steps), index.x, index.y), slot)};
      }
    }
  }

  /// Where in its tile the star lies, 0 to 1.
  glm::dvec2 place(glm::i64vec2 tile, int slot) {
    glm::u64vec2 index = base_.cell + glm::u64vec2(tile);
    for (const uint64_t salt : salts_below_) index = index + index + quarter(salt, index, slot);
    return {unit_bits(index.x, 0, kDescent), unit_bits(index.y, 0, kDescent)};
  }

  const Lattice& base() const { return base_; }
  size_t visited() const { return visited_; }

 private:
  // Which quarter of a tile inherits the star in `slot`.
  glm::u64vec2 quarter(uint64_t salt, glm::u64vec2 index, int slot) {
    ++visited_;
    const uint64_t bits =
        mix_bits(salt + index.x * kGoldenStep + index.y * 0xC2B2AE3D27D4EB4FULL) >> (2 * slot);
    return {bits & 1, bits >> 1 & 1};
  }

  const LayerView& layer_view_;
  double tile_size_;
  int level_;
  Lattice base_ = lattice(0);
  std::array<uint64_t, kDescent> salts_below_{};
  std::array<glm::u64vec2, kAscent / 64 + 2> words_{base_.cell};
  size_t known_ = 1;
  size_t visited_ = 0;
};

}  // namespace

size_t NestedTiles::generate(const LayerView& layer_view, const Rect& rect, std::vector<Star>& stars) const {
  const int level = int(std::floor(layer_view.view.zoom)) + 1;
  Pyramid pyramid(layer_view, tile_size, level);
  const Lattice& lattice = pyramid.base();
  const double newest_rank = std::exp2(2 * (level - layer_view.view.zoom));
  const glm::i64vec2 first = lattice.cell_at(rect.low);
  const glm::i64vec2 last = lattice.cell_at(rect.high);
  for (int64_t row = first.y; row <= last.y; ++row) {
    for (int64_t column = first.x; column <= last.x; ++column) {
      for (int slot = 0; slot < stars_per_tile; ++slot) {
        // A star's rank is the share of the view's stars that were born before it.
        const Pyramid::Birth birth = pyramid.birth({column, row}, slot);
        const double rank = (1 + 3 * unit(birth.id)) * std::ldexp(newest_rank, -2 * birth.steps_up - 2);
        if (rank >= 1) continue;
        const glm::dvec2 place = lattice.position(column, row, pyramid.place({column, row}, slot));
        if (!rect.contains(place)) continue;
        stars.push_back(
            {birth.id, float(place.x), float(place.y), float(smooth((1 - rank) / fading_share)), 0});
      }
    }
  }
  return pyramid.visited();
}

}  // namespace sky
