#pragma once

#include <map>
#include <set>
#include "render/field/painter.hpp"
#include "sights/shader_values.hpp"
#include "sights/sight_kind.hpp"

namespace sky {

/// Paints each of a layer's sights on a rectangle of its own, with the shader that its SightKind names.
class SightPainter : public Painter {
 public:
  std::optional<FieldTraits> traits(const Layer& layer) const override;
  gl::Canvas paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                   const gl::Canvas& piece) override;
  bool add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                     std::vector<Sprite>& sprites) override;
  std::vector<Limb> limbs(const Frame& frame, const Layer& layer) const override;

 private:
  /// Sights that follow one another and have one shader.
  struct Run {
    std::string_view fragment;
    size_t vectors = 0;  // To an instance.
    std::vector<float> instances{};
  };

  /// Adds to a run the values that have just been described, after the vectors that place the sight.
  void append(const Sight& sight, const SightShader& shader, std::initializer_list<glm::vec4> placing);
  void add_instance(const SightKind& kind, const Sight& sight, double time, const Grid& grid,
                    const gl::Canvas& piece);
  void add_wrapped(const SightKind& kind, const Sight& sight, double time, RayMap& ray_map);
  void draw_runs(Shaders& shaders, const gl::Canvas& piece, const RayMap* ray_map = nullptr);
  void warm_up_shaders(Shaders& shaders, const Layer& layer, const Grid& grid, const gl::Canvas& piece);

  std::set<std::string_view> warm_types_;  // The layer types whose shaders have been warmed up.
  Rect reached_;                           // By the instances so far, in the piece's texels.
  std::map<std::string_view, std::string> declarations_;  // What each shader is told of its values.
  ShaderValues values_;
  std::vector<Run> runs_;
  gl::VertexArray array_;
  gl::Buffer buffer_;
};

}  // namespace sky
