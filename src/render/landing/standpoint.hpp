#pragma once

#include "render/landing/clipmap.hpp"
#include "visiting/eye.hpp"

namespace sky {

/// Where an eye stands over a clipmap. Lengths are those of its chart.
struct Standpoint {
  const Clipmap* clipmap = nullptr;
  glm::dvec2 place{0};
  double height = 0;        ///< Above sea level,
  double clearance = 0;     ///< and above the ground.
  double finest_level = 0;  ///< Of those that may show.

  bool operator==(const Standpoint&) const = default;

  /// East, north and up, with the axes of the ground.
  glm::dmat3 axes() const {
    const glm::dvec3 up = clipmap->chart().up_at(place);
    return local_axes(degrees_of({std::hypot(up.x, up.z), up.y}), degrees_of({up.z, up.x}));
  }

  /// Makes a program current that includes landing/march.glsl, and sets the uniforms of that. See
  /// LandDrawing::use.
  const gl::Program& use(Shaders& shaders, const LandDrawing& drawing, const char* fragment,
                         const std::string& defines) const {
    const gl::Program& program = drawing.use(shaders, fragment, defines, clipmap->chart(), place);
    clipmap->send(program, place);
    program.set("eye_height", height);
    program.set("clearance", clearance);
    program.set("finest_level", finest_level);
    program.set("highest", drawing.land().highest);
    program.set("steepest", drawing.land().steepest);
    program.set("has_sea", int(drawing.land().has_sea));
    return program;
  }
};

}  // namespace sky
