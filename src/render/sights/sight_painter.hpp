#pragma once

#include <map>
#include <set>
#include "render/field/painter.hpp"
#include "render/sights/image_textures.hpp"
#include "sights/shader_values.hpp"
#include "sights/sight_kind.hpp"

namespace sky {

/// Paints any layer of sights, such as galaxies or planets. Each sight is an instanced rectangle, drawn with
/// the fragment shader and the values that its SightKind gives. A new kind of sight therefore needs nothing
/// here: see sights/sight_kind.hpp.
class SightPainter : public Painter {
 public:
  std::optional<FieldTraits> traits(const Layer& layer) const override;
  gl::Canvas paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                   const gl::Canvas& piece) override;
  bool add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                     std::vector<Sprite>& sprites) override;
  std::vector<Limb> limbs(const Frame& frame, const Layer& layer) const override;
  bool is_still(const Frame& frame, const Layer& layer, const Rect& rect) const override;
  void drop_caches() override { images_.drop_all(); }

 private:
  /// Consecutive sights that have the same shader, and are drawn with one instanced call.
  struct Run {
    std::string_view fragment;
    size_t vectors = 0;  // The number of vec4 attributes in each instance.
    std::vector<float> instances{};
  };

  /// Adds one instance to a run: first the vectors `placing`, which position it, and then all of `values_`.
  void append(const Sight& sight, const SightShader& shader, std::initializer_list<glm::vec4> placing);
  /// Queues a sight of the flat sky, unless its rectangle misses `piece`.
  void add_instance(const SightKind& kind, const Sight& sight, const Grid& grid, const gl::Canvas& piece);
  /// Queues a sight on the sphere, with one instance for each box of texels in which it may show.
  void add_wrapped(const SightKind& kind, const Sight& sight, RayMap& ray_map);
  /// Draws the queued sights, and empties the queue.
  void draw_runs(Shaders& shaders, const gl::Canvas& piece, const RayMap* ray_map = nullptr);
  void warm_up_shaders(Shaders& shaders, const Layer& layer, const Grid& grid, const gl::Canvas& piece);

  std::set<std::string_view> warm_types_;  // The layer types whose shaders have been warmed up.
  // The bounds of the instances queued so far, in texels from the piece's corner.
  Rect reached_;
  // For each fragment shader, the GLSL that declares the values of its instances.
  std::map<std::string_view, std::string> declarations_;
  ShaderValues values_;
  ImageTextures images_;
  std::vector<Run> runs_;
  gl::VertexArray array_;
  gl::Buffer buffer_;
};

}  // namespace sky
