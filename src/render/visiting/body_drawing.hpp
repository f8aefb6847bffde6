#pragma once

#include "render/visiting/vantage.hpp"

namespace sky {

/// One near body, ready to be drawn by its own shader as a camera sees it. See shaders/visiting/ray.glsl.
struct BodyDrawing {
  /// `image` is the texture of its layer's picture, or 0.
  BodyDrawing(const Frame& frame, const Vantage& vantage, const NearBody& own, GLuint own_image);

  NearBody body;
  ShaderValues values;
  const char* fragment = nullptr;
  glm::dmat3 axes{1};  ///< Those of its values.
  GLuint image = 0;
  glm::dvec3 eye{0};  ///< From its centre, in the radii of its sight, with those axes.
  double perspective = 1;
  double night_gain = 1;
  double landed = 0;  ///< For the visited body. See NearBody::landed.
  bool has_globe = true;

  /// Leaves only its rings, since a landscape takes the place of the rest.
  void drop_globe();

  std::string defines() const { return values.declaration() + "#define PERSPECTIVE\n"; }
  /// Makes its own program current, or another that takes the same values, and sets all that does not depend
  /// on the target. `purpose` is a constant such as glsl::kDrawsPicture.
  const gl::Program& use(Shaders& shaders, int purpose, const char* stand_in = nullptr,
                         std::string_view more_defines = {}) const;
  /// Blends it over a piece of a field, with the program that is current.
  void draw(const gl::Program& program, const gl::Canvas& piece) const;
  /// Calls Shaders::prepare for its own program.
  bool prepare(Shaders& shaders, GLenum format) const;
};

}  // namespace sky
