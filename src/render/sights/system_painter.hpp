#pragma once

#include "render/sights/planet_painter.hpp"

namespace sky {

/// Paints suns, and the planets that they light.
class SystemPainter : public PlanetPainter {
 public:
  std::optional<FieldTraits> traits(const Layer& layer) const override;

 private:
  Outline describe(const Layer& layer, const Sight& sight, SightValues& values) const override;
  glm::vec3 radiance(const Layer& layer, const Sight& sight) const override;
};

}  // namespace sky
