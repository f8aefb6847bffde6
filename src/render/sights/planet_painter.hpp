#pragma once

#include "render/sights/sight_painter.hpp"
#include "sights/kinds/planet.hpp"

namespace sky {

class PlanetPainter : public SightPainter {
 public:
  std::optional<FieldTraits> traits(const Layer& layer) const override;

 protected:
  /// `starlight` is linear, and 1 lights a white surface white.
  static Outline describe_planet(const Planet& planet, const Pose& pose, glm::vec3 starlight,
                                 SightValues& values);

 private:
  Outline describe(const Layer& layer, const Sight& sight, SightValues& values) const override;
};

}  // namespace sky
