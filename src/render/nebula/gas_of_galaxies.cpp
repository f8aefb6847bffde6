#include "render/nebula/gas_of_galaxies.hpp"

#include <algorithm>

namespace sky {
namespace {

/// On the sphere the charts are blended over this width, and so are needed this far from their centres, in
/// radians.
constexpr double kGasBlendWidth = 0.35;
constexpr double kGasChartReach = 1.31;

}  // namespace

GasOfGalaxies::GasOfGalaxies(const Frame& frame, const Layer& layer, const Rect& rect)
    : ray_map_(frame.ray_map) {
  const LayerView layer_view = frame.layer_view(layer);
  if (ray_map_ == nullptr) {
    charts_.emplace_back(*layer.as<Nebula>(), layer_view, rect);
    return;
  }
  charts_.reserve(Chart::kCount);
  for (int number = 0; number < Chart::kCount; ++number)
    charts_.emplace_back(*layer.as<Nebula>(), layer_view.of_chart(number, ray_map_->radius()),
                         Rect().grown(kGasChartReach * ray_map_->radius()));
}

bool GasOfGalaxies::empty() const {
  return std::all_of(charts_.begin(), charts_.end(), std::mem_fn(&GalaxyGas::empty));
}

GasStyle GasOfGalaxies::at(glm::dvec2 point) const {
  if (ray_map_ == nullptr) return charts_.front().at(point);
  const glm::dvec3 direction = ray_map_->direction(point);
  GasStyle sum;
  double total = 0;
  for (int number = 0; number < Chart::kCount; ++number) {
    const Chart chart(number);
    const double weight = chart.weight(direction, kGasBlendWidth);
    if (weight > 0)
      sum.add(charts_[size_t(number)].at(chart.place(direction) * ray_map_->radius()), float(weight));
    total += weight;
  }
  GasStyle mean;
  mean.add(sum, float(1 / total));
  return mean;
}

}  // namespace sky
