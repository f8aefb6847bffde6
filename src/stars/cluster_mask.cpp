#include "stars/cluster_mask.hpp"

#include <array>
#include <glm/common.hpp>

#include "world/hash.hpp"
#include "world/noise_grid.hpp"

namespace sky {
namespace {

constexpr size_t kOctaves = 4;

uint32_t wrapped(int64_t index, int period) {
  return uint32_t(period > 0 ? (index % period + period) % period : index);
}

}  // namespace

void ClusterMask::prepare(const Clustering& settings, const Vantage& vantage, const Region& region) {
  const double base = std::floor(vantage.view.zoom);
  std::array<double, kOctaves> weights{};
  double variance = 0;
  for (size_t octave = 0; octave < kOctaves; ++octave) {
    const double depth = base + double(octave) + 1 - vantage.view.zoom;
    weights[octave] = smooth(depth) * smooth(kOctaves - depth) * std::pow(0.7, depth);
    variance += weights[octave] * weights[octave];
  }

  octaves_.clear();
  corners_.clear();
  for (size_t octave = 0; octave < kOctaves; ++octave) {
    const NoiseGrid grid(vantage, settings.size * 1.07, int(base) + int(octave));
    // A spare cell on each side absorbs the rounding of positions to floats.
    const glm::i64vec2 first(glm::floor(grid.origin + region.low * grid.frequency) - 1.0);
    const glm::i64vec2 last(glm::floor(grid.origin + region.high * grid.frequency) + 2.0);
    octaves_.push_back(
        {grid.origin - glm::dvec2(first), grid.frequency, size_t(last.x - first.x + 1), corners_.size()});
    const double weight = weights[octave] / std::sqrt(variance);
    for (int64_t row = first.y; row <= last.y; ++row) {
      for (int64_t column = first.x; column <= last.x; ++column) {
        const uint64_t bits = hash_cell(grid.salt, grid.cell.x + wrapped(column, grid.period.x),
                                        grid.cell.y + wrapped(row, grid.period.y));
        corners_.push_back(float(weight * (2 * unit(bits) - 1)));
      }
    }
  }
}

float ClusterMask::noise(glm::vec2 point) const {
  float sum = 0;
  for (const Octave& octave : octaves_) {
    const glm::vec2 place = octave.origin + point * octave.frequency;
    const glm::ivec2 cell(place);
    glm::vec2 ease = place - glm::vec2(cell);
    ease = ease * ease * (3.0F - 2.0F * ease);
    const float* below = &corners_[octave.start + size_t(cell.y) * octave.columns + size_t(cell.x)];
    const float* above = below + octave.columns;
    sum += glm::mix(glm::mix(below[0], below[1], ease.x), glm::mix(above[0], above[1], ease.x), ease.y);
  }
  return sum;
}

void ClusterMask::apply(const Clustering& settings, const Vantage& vantage, const Region& region,
                        std::vector<Star>& stars, size_t first) {
  constexpr float kFadeWidth = 0.25F;
  const auto amount = float(settings.amount);
  const auto band = float(settings.band.amount);
  if (amount <= 0 && band <= 0) return;
  if (amount > 0) prepare(settings, vantage, region);
  const Lanes lanes(vantage, settings.band.angle);

  size_t kept = first;
  for (size_t index = first; index < stars.size(); ++index) {
    Star star = stars[index];
    float mask = 1;
    if (amount > 0) mask = glm::mix(1.0F, smooth(0.42F + 0.75F * noise({star.x, star.y})), amount);
    if (band > 0) mask *= glm::mix(1.0F, float(lanes.profile({star.x, star.y}, settings.band.width)), band);
    // Each star has its own threshold, so the mask sets how many show and not how bright they are.
    const float fade = smooth((mask * (1 + kFadeWidth) - float(unit_bits(star.id, 16, 12))) / kFadeWidth);
    star.brightness *= fade;
    star.flux *= fade * fade;
    stars[kept] = star;
    kept += fade > 0 ? 1 : 0;
  }
  stars.resize(kept);
}

}  // namespace sky
