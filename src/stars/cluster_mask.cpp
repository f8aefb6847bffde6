#include "stars/cluster_mask.hpp"

#include <array>
#include <glm/common.hpp>

#include "world/hash.hpp"
#include "world/noise/noise_grid.hpp"

namespace sky {
namespace {

constexpr size_t kOctaves = 4;

uint32_t wrapped(int64_t index, int period) {
  return uint32_t(period > 0 ? (index % period + period) % period : index);
}

}  // namespace

void prepare_clusters(const Clustering& settings, const LayerView& layer_view, const Rect& rect,
                      ValueNoise<float>& noise) {
  const double base = std::floor(layer_view.view.zoom);
  std::array<double, kOctaves> weights{};
  double variance = 0;
  for (size_t octave = 0; octave < kOctaves; ++octave) {
    const double depth = base + double(octave) + 1 - layer_view.view.zoom;
    weights[octave] = smooth(depth) * smooth(kOctaves - depth) * std::pow(0.7, depth);
    variance += weights[octave] * weights[octave];
  }

  noise.clear();
  for (size_t octave = 0; octave < kOctaves; ++octave) {
    const NoiseGrid grid(layer_view, settings.size * 1.07, int(base) + int(octave));
    const double weight = weights[octave] / std::sqrt(variance);
    noise.add_octave(grid.origin, grid.frequency, rect, [&](int64_t column, int64_t row) {
      const uint64_t bits = hash_cell(grid.salt, grid.cell.x + wrapped(column, grid.period.x),
                                      grid.cell.y + wrapped(row, grid.period.y));
      return float(weight * (2 * unit(bits) - 1));
    });
  }
}

void ClusterMask::prepare_regions(const LayerView& layer_view, const Rect& rect) {
  constexpr double kSamplesAHeight = 8;
  regions_.prepare(layer_view, rect.grown(3 / kSamplesAHeight));
  region_shares_.clear();
  region_shares_.add_octave({0, 0}, glm::dvec2(kSamplesAHeight), rect, [&](int64_t column, int64_t row) {
    return regions_.at(glm::dvec2(column, row) / kSamplesAHeight).stars;
  });
}

void ClusterMask::apply(const Clustering& settings, const LayerView& layer_view, const Rect& rect,
                        std::vector<Star>& stars, size_t first) {
  const auto amount = float(settings.amount);
  const auto band = float(settings.band.amount);
  const bool varied = layer_view.variety > 0;
  if (amount <= 0 && band <= 0 && !varied && !layer_view.mask) return;
  if (first == stars.size()) return;
  if (varied) prepare_regions(layer_view, rect);
  if (amount > 0) prepare_clusters(settings, layer_view, rect, noise_);
  const ParallelBands bands(layer_view, settings.band.angle);

  size_t kept = first;
  for (size_t index = first; index < stars.size(); ++index) {
    Star star = stars[index];
    float mask = 1;
    if (amount > 0) mask = clustered_share(settings, noise_.at({star.x, star.y}));
    if (band > 0) mask *= glm::mix(1.0F, float(bands.profile({star.x, star.y}, settings.band.width)), band);
    if (varied) mask *= region_shares_.at({star.x, star.y});
    if (layer_view.mask) mask *= float(layer_view.unmasked({star.x, star.y}));
    const bool left = thin(star, mask);
    stars[kept] = star;
    kept += left ? 1 : 0;
  }
  stars.resize(kept);
}

}  // namespace sky
