#include "sights/universe/galaxy_map.hpp"

#include "sights/shader_values.hpp"

namespace sky {

GalaxyMap::GalaxyMap(const Galaxies& settings, uint64_t id)
    : id_(id), galaxy_(settings, id), blocks_(size_t{kSide / kBlock} * (kSide / kBlock)) {}

const GalaxyLight& GalaxyMap::point(int column, int row) {
  constexpr double kStep = 2.0 / (kSide - 1);
  std::unique_ptr<Block>& block = blocks_[size_t(row / kBlock * (kSide / kBlock) + column / kBlock)];
  if (!block) block = std::make_unique<Block>();
  std::optional<GalaxyLight>& light = (*block)[size_t(row % kBlock * kBlock + column % kBlock)];
  if (!light) light = galaxy_light_at(galaxy_, id_, glm::dvec2(column, row) * kStep - 1.0, kStep);
  return *light;
}

GalaxyLight GalaxyMap::at(glm::dvec2 offset) {
  const glm::dvec2 place = (in_frame_of(galaxy_.axis, offset) + 1.0) * ((kSide - 1) / 2.0);
  if (place.x < 0 || place.y < 0 || place.x >= kSide - 1 || place.y >= kSide - 1) return {};
  const glm::ivec2 low(place);
  const glm::vec2 share(place - glm::dvec2(low));
  GalaxyLight sum;
  for (const int up : {0, 1}) {
    for (const int right : {0, 1}) {
      const float weight = (right == 1 ? share.x : 1 - share.x) * (up == 1 ? share.y : 1 - share.y);
      const GalaxyLight& light = point(low.x + right, low.y + up);
      sum.old += weight * light.old;
      sum.young += weight * light.young;
      sum.knots += weight * light.knots;
      sum.outskirts += weight * light.outskirts;
      sum.gas += weight * light.gas;
      sum.dust += weight * light.dust;
    }
  }
  return sum;
}

}  // namespace sky
