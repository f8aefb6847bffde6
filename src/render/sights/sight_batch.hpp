#pragma once

#include <map>

#include "render/shaders.hpp"
#include "render/sphere/ray_map.hpp"
#include "sights/sight_kind.hpp"

namespace sky {

/// Queues sights, and draws them on a field. Each is an instanced rectangle, drawn with its own fragment
/// shader.
class SightBatch {
 public:
  /// What a shader may sample as `image`, and as `second_image`. 0 stands for none.
  using Textures = std::array<GLuint, 2>;

  /// Queues a sight of the flat sky, for the rectangle `piece` of a texture that lies on `grid`.
  void add(const Sight& sight, const SightShader& shader, const ShaderValues& values, const Grid& grid,
           const gl::Canvas& piece, Textures textures = {});
  /// Queues a sight on the sphere, with one instance for each box of texels in which it may show.
  void add_wrapped(const Sight& sight, const SightShader& shader, const ShaderValues& values, RayMap& ray_map,
                   Textures textures = {});
  bool empty() const { return runs_.empty(); }
  /// The part of `piece` that the queued sights of the flat sky reach.
  gl::Canvas reached(const gl::Canvas& piece) const;
  /// Draws the queued sights, and empties the queue.
  void draw(Shaders& shaders, const gl::Canvas& piece, const RayMap* ray_map = nullptr);

  /// Calls Shaders::prepare for a shader of the flat sky, which will draw into a texture of this format.
  bool prepare(Shaders& shaders, const SightShader& shader, const ShaderValues& values, GLenum format,
               bool urgent);

 private:
  /// Consecutive sights that have the same shader, and are drawn with one instanced call.
  struct Run {
    std::string_view fragment;
    Textures textures{};
    size_t vectors = 0;                 // The number of vec4 attributes in each instance.
    std::vector<glm::vec4> uniforms{};  // The values of its only sight that no attribute has room for.
    std::vector<float> instances{};
  };

  /// The GLSL that declares the values of a shader's instances.
  const std::string& declaration(const SightShader& shader, const ShaderValues& values);
  /// Adds one instance to a run: first the vectors `placing`, which position it, and then all of `values`.
  void append(const Sight& sight, const SightShader& shader, const ShaderValues& values, Textures textures,
              std::initializer_list<glm::vec4> placing);
  void draw_run(const gl::Program& program, const Run& run, const gl::Canvas& piece) const;

  std::optional<Rect> reached_;  // In texels from the piece's corner.
  std::map<std::string_view, std::string> declarations_;
  std::vector<Run> runs_;
  gl::Buffer buffer_;
};

/// Pictures that are drawn in the place of some sights, because they are quicker than the sights' shaders.
class StandIns {
 public:
  virtual ~StandIns() = default;
  /// Queues the picture that stands in for a sight, and returns false if there is none.
  virtual bool add_for(const Sight& sight, SightBatch& batch, const Grid& grid,
                       const gl::Canvas& piece) const = 0;
};

/// A sight with a smaller radius than this, in view heights, is a speck. It may be drawn out of order.
inline constexpr double kSpeck = 0.02;

/// Half the size of the upright box around a sight's rectangle, in its radii.
inline glm::dvec2 box_around(glm::dvec2 axis, glm::dvec2 reach) {
  return glm::abs(axis) * reach.x + glm::abs(glm::dvec2(axis.y, axis.x)) * reach.y;
}

}  // namespace sky
