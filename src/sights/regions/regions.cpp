#include "sights/regions/regions.hpp"

#include <array>

#include "world/hash.hpp"

namespace sky {
namespace {

constexpr int kRegionOctaves = 8;
constexpr double kSmallestRegion = 3.1;        ///< An octave fades in from cells this many view heights wide.
constexpr double kLeastRegionParallax = 0.25;  ///< Below this, regions would be patches on screen.
/// In a universe, a dive from a galaxy to a moon should keep its colours, so the octaves lie this many
/// doublings apart.
constexpr int kDoublingsApartInAUniverse = 7;

}  // namespace

void Regions::prepare(const LayerView& layer_view, const Rect& rect) {
  variety_ = float(layer_view.variety);
  palette_turn_ = float(layer_view.palette_turn);
  noise_.clear();
  // The view of one loop earlier is mostly in the same region, so the two are mixed as equals, and not as
  // unrelated noises.
  const double handed = layer_view.loop ? layer_view.loop->progress : 0;
  add_octaves(layer_view, rect, 1 - handed);
  if (handed > 0) add_octaves(layer_view.one_loop_earlier(), rect, handed);
}

void Regions::add_octaves(const LayerView& layer_view, const Rect& rect, double strength) {
  constexpr double kDeviation = 0.43;  // Of an octave whose corners lie evenly between -1 and 1.
  const int apart = layer_view.universe ? kDoublingsApartInAUniverse : 1;
  const double zoom = layer_view.view.zoom / apart;  // In octaves.
  const int finest = int(std::floor(zoom));
  std::array<double, kRegionOctaves> weights{};
  double variance = 0;
  for (int octave = 0; octave < kRegionOctaves; ++octave) {
    const double age = zoom - finest + octave;
    const double weight = smooth(age * apart / (apart + 1)) * smooth((kRegionOctaves - age) / 5);
    weights[size_t(octave)] = weight;
    variance += weight * weight;
  }

  // A layer's cells are smaller by its parallax, so that all layers are at one place among them.
  const double scale = std::max(layer_view.parallax, kLeastRegionParallax);
  const LayerView common{.view = layer_view.view, .parallax = layer_view.parallax / scale};
  for (int octave = 0; octave < kRegionOctaves; ++octave) {
    const int level = finest - octave;
    const Lattice lattice(common, WideFloat::of(kSmallestRegion, -level * apart));
    const auto weight = float(strength * weights[size_t(octave)] / std::sqrt(variance) / kDeviation);
    const bool seen_from_home = level <= 0 && level > -kRegionOctaves;
    const glm::dvec2 frequency(layer_view.repeats() ? 0 : 1 / (scale * lattice.cell_size));
    noise_.add_octave(lattice.fraction, frequency, rect, [&](int64_t column, int64_t row) {
      const glm::u64vec2 cell = lattice.cell + glm::u64vec2(column, row);
      if (seen_from_home && cell == glm::u64vec2(0)) return glm::vec3(0);
      const uint64_t bits = hash_cell(hash(~layer_view.sky_salt, level), cell.x, cell.y);
      return weight *
             (2.0F * glm::vec3(unit_bits(bits, 0, 20), unit_bits(bits, 20, 20), unit_bits(bits, 40, 20)) -
              1.0F);
    });
  }
}

RegionStyle Regions::at(glm::vec2 point) const {
  constexpr float kPaletteSwing = 3.0F;      // Enough that every palette of the ring is about as common.
  const glm::vec3 noise = noise_.at(point);  // Each has a standard deviation near 1.
  const float wealth = noise.y;
  const float emptiness = smooth(-0.45F - wealth);
  const float dustiness = noise.z / std::sqrt(1 + 0.15F * noise.z * noise.z);
  return {.palette = variety_ * (kPaletteSwing * noise.x + palette_turn_),
          .coverage = variety_ * (0.09F * smooth(wealth / 1.6F) - 0.36F * emptiness),
          .dust = variety_ * (0.085F * dustiness - 0.3F * emptiness),
          .stars = 1 - variety_ * 0.7F * emptiness};
}

}  // namespace sky
