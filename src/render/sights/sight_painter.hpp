#pragma once

#include <map>
#include "render/field/painter.hpp"
#include "render/sights/sight_values.hpp"
#include "sights/layer_sights.hpp"

namespace sky {

/// Paints each of a layer's sights on a rectangle of its own, with a shader that includes sights/sight.glsl.
class SightPainter : public Painter {
 public:
  gl::Canvas paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                   const gl::Canvas& piece) override;
  bool add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                     std::vector<Sprite>& pools) override;
  std::vector<Limb> limbs(const Frame& frame, const Layer& layer) const override;

 protected:
  /// The rectangle, in the sight's radii. The shader's points are measured along `axis` and across it.
  struct Outline {
    const char* fragment;
    glm::dvec2 axis{1, 0};
    glm::dvec2 reach{1};
  };

  /// Gives the same names, in the same order, for every sight that has the same shader.
  virtual Outline describe(const Layer& layer, const Sight& sight, SightValues& values) const = 0;
  /// How strongly a sight lights the gas around it, and in what colour.
  virtual glm::vec3 radiance(const Layer& /*layer*/, const Sight& /*sight*/) const { return glm::vec3(0); }

 private:
  /// Sights that follow one another and have one shader.
  struct Run {
    std::string_view fragment;
    size_t vectors = 0;  // To an instance.
    std::vector<float> instances{};
  };

  /// Adds to a run the values that have just been described, after the vectors that place the sight.
  void append(const Sight& sight, const Outline& outline, std::initializer_list<glm::vec4> placing);
  void add_instance(const Layer& layer, const Sight& sight, const Grid& grid, const gl::Canvas& piece);
  void add_wrapped(const Layer& layer, const Sight& sight, Dome& dome);
  void draw_runs(Shaders& shaders, const gl::Canvas& piece, const Dome* dome = nullptr);
  void rehearse(Shaders& shaders, const Layer& layer, const Grid& grid, const gl::Canvas& piece);

  bool rehearsed_ = false;
  Region reached_;                                        // By the instances so far, in the piece's texels.
  std::map<std::string_view, std::string> declarations_;  // What each shader is told of its values.
  SightValues values_;
  std::vector<Run> runs_;
  gl::VertexArray array_;
  gl::Buffer buffer_;
};

/// For sights that give light and hide nothing.
inline FieldTraits glowing() {
  FieldTraits traits;
  traits.only_adds = traits.backdrop = traits.keeps_shape = true;
  return traits;
}

/// For sights that hide what is behind them.
inline FieldTraits solid() {
  FieldTraits traits;
  traits.has_limbs = traits.keeps_shape = true;
  return traits;
}

/// A point on screen as a sight's shader has it: along `axis`, and across.
inline glm::dvec2 in_frame_of(glm::dvec2 axis, glm::dvec2 point) {
  return {point.x * axis.x + point.y * axis.y, point.y * axis.x - point.x * axis.y};
}

}  // namespace sky
