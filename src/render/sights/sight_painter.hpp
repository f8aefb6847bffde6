#pragma once

#include "render/field/painter.hpp"
#include "render/sights/sight_values.hpp"
#include "sights/layer_sights.hpp"

namespace sky {

/// Paints each of a layer's sights on a rectangle of its own, with a shader that includes sights/sight.glsl.
class SightPainter : public Painter {
 public:
  void paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
             const gl::Canvas& piece) override;
  bool add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                     std::vector<Sprite>& pools) override;

 protected:
  /// The rectangle, in the sight's radii. The shader's points are measured along `axis` and across it.
  struct Outline {
    glm::dvec2 axis{1, 0};
    glm::dvec2 reach{1};
  };

  explicit SightPainter(const char* fragment) : fragment_(fragment) {}

  /// Gives every sight of the layer the same names, in the same order.
  virtual Outline describe(const Layer& layer, const Sight& sight, SightValues& values) const = 0;
  /// How strongly the layer's sights light the gas around them, and in what colour.
  virtual glm::vec3 radiance(const Layer& /*layer*/) const { return glm::vec3(0); }

 private:
  void add_instance(const Layer& layer, const Sight& sight, const Grid& grid, const gl::Canvas& piece);
  void draw_instances(size_t vectors);

  const char* fragment_;
  SightValues values_;
  std::vector<float> instances_;
  gl::VertexArray array_;
  gl::Buffer buffer_;
};

/// For sights that give light and hide nothing.
inline FieldTraits glowing() {
  FieldTraits traits;
  traits.only_adds = traits.backdrop = true;
  return traits;
}

}  // namespace sky
