#pragma once

#include "render/field/painter.hpp"

namespace sky {

class NebulaPainter : public Painter {
 public:
  std::optional<FieldTraits> traits(const Layer& layer) const override;
  void paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
             const gl::Canvas& piece) override;
};

}  // namespace sky
