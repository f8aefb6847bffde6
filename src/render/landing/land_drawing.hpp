#pragma once

#include "landing/ground_chart.hpp"
#include "landing/land.hpp"
#include "render/shaders.hpp"
#include "sights/shader_values.hpp"

namespace sky {

/// The two shaders of a world's landscape: that of its globe, and that of its landform.
class LandDrawing {
 public:
  /// `image` is the texture of its layer's picture, or 0.
  LandDrawing(const Scene& scene, const NearBody& body, GLuint image);

  const Land& land() const { return land_; }

  /// Draws a piece of landing/globe_map.glsl. The texels are so wide, and `first` is the place of the piece's
  /// corner, from `origin`.
  void draw_globe_map(Shaders& shaders, const GroundChart& chart, glm::dvec2 origin, glm::dvec2 first,
                      double texel, const gl::Canvas& piece) const;
  /// Draws the weather around a place on all of a target.
  void draw_weather(Shaders& shaders, const GroundChart& chart, glm::dvec2 origin, gl::Target& target) const;

  /// Makes a program of shaders/landing current, and sets the uniforms of its chart, its lattice and its
  /// landform. With no
  /// `fragment`, it is the landform's.
  const gl::Program& use(Shaders& shaders, const char* fragment, std::string defines,
                         const GroundChart& chart, glm::dvec2 origin) const;

  /// Calls Shaders::prepare for its landform's largest program. `rehearse` may run in another context.
  bool prepare(Shaders& shaders, const std::function<void(const LandDrawing&)>& rehearse) const;

 private:
  std::string globe_defines(bool of_weather) const;
  const gl::Program& use_globe(Shaders& shaders, bool of_weather, const GroundChart& chart,
                               glm::dvec2 origin) const;

  Land land_;
  Sight sight_;
  ShaderValues values_;
  const char* globe_shader_;
  GLuint image_;
};

/// Whether the driver filters textures of full floats. If not, the shaders do.
inline bool filters_heights() {
  return gl::capabilities().filters_floats && gl::capabilities().blends_floats;
}

}  // namespace sky
