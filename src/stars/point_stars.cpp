// Rye Terrell's point stars, made endless. Picture all the stars in one queue: those of the coarsest grid
// first, then those of each finer grid. A view shows the front of that queue, as many stars as its density
// asks for. A star's rank is its place in the queue divided by that number, and so is uniform in (0, 1]. Its
// brightness goes with -ln(rank), which is exponentially distributed at every zoom, and which is exactly zero
// for a star that is just appearing.
#include <array>
#include <numbers>
#include <span>

#include "stars/generators.hpp"
#include "world/bit_cast.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

constexpr int kSlots = 16;          // The number of stars in a tile, which are in order of rank.
constexpr double kTileSize = 0.87;  // At level 0, in world units.
constexpr int kLevels = 15;
/// Only kLevels coarser levels are searched, so a star fades out as its rank falls toward this.
constexpr float kOldestRank = 1.0F / (1 << (2 * (kLevels - 2)));

/// Appends the stars of one level. Each star's rank is stored in its `brightness`, for `light` to convert.
size_t generate_level(const LayerView& layer_view, const Rect& rect, int level, double wanted,
                      std::vector<Star>& stars) {
  const Lattice lattice(layer_view, WideFloat::of(kTileSize, -level));
  // All the coarser levels together hold a third as many stars as this one, and come before it in the queue.
  const double level_ranks = kSlots / (lattice.cell_size * lattice.cell_size) / wanted;
  const auto first_rank = float(level_ranks / 3);
  const auto slot_ranks = float(level_ranks / kSlots);
  const int slots = int(std::clamp(std::ceil((1 - first_rank) / slot_ranks), 0.0F, float(kSlots)));
  if (slots == 0) return 0;

  const glm::i64vec2 first = lattice.cell_at(rect.low);
  const glm::i64vec2 last = lattice.cell_at(rect.high);
  const uint64_t salt = hash(layer_view.salt, level);
  for (int64_t row = first.y; row <= last.y; ++row) {
    for (int64_t column = first.x; column <= last.x; ++column) {
      const uint64_t tile =
          hash_cell(salt, lattice.cell.x + uint64_t(column), lattice.cell.y + uint64_t(row));
      const glm::dvec2 corner = lattice.position(column, row, {0, 0});
      for (int slot = 0; slot < slots; ++slot) {
        const uint64_t bits = hash(tile, slot);
        const glm::dvec2 place =
            corner + glm::dvec2(unit_bits(bits, 0, 24), unit_bits(bits, 24, 24)) * lattice.cell_size;
        const float rank = first_rank + (float(slot) + float(unit_bits(bits, 48, 16))) * slot_ranks;
        if (rank >= 1 || rank <= kOldestRank || !rect.contains(place)) continue;
        Star& star = stars.emplace_back();
        star = {mix_bits(bits), float(place.x), float(place.y), rank, 0};
      }
    }
  }
  return size_t((last.x - first.x + 1) * (last.y - first.y + 1) * slots);
}

/// -ln(rank), good to 3e-6, from the series of artanh. Unlike std::log, a compiler can vectorise this.
float minus_log(float rank) {
  constexpr int32_t kRootOfAHalf = 0x3F3504F3;
  const int32_t twos = (same_bits_as<int32_t>(rank) - kRootOfAHalf) >> 23;
  const auto near_one = same_bits_as<float>(same_bits_as<int32_t>(rank) - (twos << 23));
  const float ratio = (1 - near_one) / (1 + near_one);
  const float square = ratio * ratio;
  return ratio * (2 + square * (2 / 3.0F + square * 0.4F)) - float(twos) * std::numbers::ln2_v<float>;
}

/// Turns ranks into brightness and flux, a batch at a time so that the middle loop is vectorised.
void light(std::span<Star> stars, float mean) {
  constexpr size_t kBatch = 64;
  std::array<float, kBatch> ranks{};
  std::array<float, kBatch> values{};
  std::array<float, kBatch> fluxes{};
  for (size_t first = 0; first < stars.size(); first += kBatch) {
    const size_t count = std::min(kBatch, stars.size() - first);
    for (size_t index = 0; index < count; ++index) ranks[index] = stars[first + index].brightness;
    for (size_t index = 0; index < count; ++index) {
      values[index] = mean * minus_log(ranks[index]);
      fluxes[index] = to_linear_below_white(values[index]);
    }
    for (size_t index = 0; index < count; ++index) {
      Star& star = stars[first + index];
      const bool fading = ranks[index] < 4 * kOldestRank;
      star.brightness = fading ? values[index] * smooth((ranks[index] / kOldestRank - 1) / 3) : values[index];
      star.flux = fading || values[index] > 1 ? to_linear(star.brightness) : fluxes[index];
    }
  }
}

}  // namespace

size_t generate(const PointStars& settings, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars) {
  const double wanted = settings.density * kReferenceHeight * kReferenceHeight;  // Per square view height.
  const int finest =
      int(std::floor(layer_view.view.zoom + std::log2(3 * wanted * kTileSize * kTileSize / kSlots) / 2));
  const size_t first = stars.size();
  size_t cells = 0;
  for (int level = finest - kLevels; level <= finest; ++level)
    cells += generate_level(layer_view, rect, level, wanted, stars);
  light(std::span(stars).subspan(first), float(settings.brightness));
  return cells;
}

}  // namespace sky
