#pragma once

#include "render/sights/sight_painter.hpp"

namespace sky {

class GalaxyPainter : public SightPainter {
 public:
  std::optional<FieldTraits> traits(const Layer& layer) const override;

 private:
  Outline describe(const Layer& layer, const Sight& sight, SightValues& values) const override;
  glm::vec3 radiance(const Layer& layer, const Sight& sight) const override;
};

}  // namespace sky
