#pragma once

#include "render/field/painter.hpp"
#include "render/nebula/local_style_map.hpp"

namespace sky {

/// Paints a nebula layer with one draw of nebula/classic.frag or nebula/filament.frag.
class NebulaPainter : public Painter {
 public:
  std::optional<FieldTraits> traits(const Layer& layer) const override;
  void prepare(Shaders& shaders, const Frame& frame, const Layer& layer, GLenum format) override;
  bool is_blank(const Frame& frame, const Layer& layer, const Rect& rect) const override;
  gl::Canvas paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                   const gl::Canvas& piece) override;
  std::vector<const Layer*> influences(const Scene& scene, const Layer& layer) const override {
    return layers_that_clear(scene, layer);
  }

 private:
  LocalStyleMap local_style_;
};

}  // namespace sky
