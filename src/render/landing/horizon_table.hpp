#pragma once

#include "render/landing/standpoint.hpp"
#include "render/visiting/projection.hpp"

namespace sky {

/// How far a ray from one standpoint goes before it meets the ground, by its heading and its rise. All the
/// rays of one heading pass over the same line of ground, so one scan along that answers for them all. A
/// ray's *rise* is its height over the sum of its height and its way along the level, which runs from -1
/// to 1.
class HorizonTable {
 public:
  /// For every direction, a distance that the ray surely gets to. Marching starts there.
  void fill_with_bounds(Shaders& shaders, const LandDrawing& drawing, const Standpoint& standpoint);
  /// For the directions of one picture, a distance that is near enough to be used as it is. Returns false,
  /// and leaves the table empty, if the picture looks down so steeply that marching is quicker.
  bool fill_for(Shaders& shaders, const LandDrawing& drawing, const Standpoint& standpoint,
                const EyeProjection& projection);
  void clear();

  /// Sets the uniforms of landing/trace.frag.
  void send(const gl::Program& program) const;

 private:
  struct Span {
    double heading = 0, heading_step = 0;  // In turns.
    double rise = -1, rise_step = 1;
    int rows = 0, columns = 0;
    double doublings = 0;  // From one distance along the ground to the next.
    double margin = 0;     // The rise by which the ground is raised.
  };

  void fill(Shaders& shaders, const LandDrawing& drawing, const Standpoint& standpoint);

  Span span_;
  glm::dmat3 axes_{1};
  std::optional<std::pair<Standpoint, Land::Ground>> holds_bounds_of_;
  gl::Target profiles_, table_;
  std::vector<float> heights_, distances_;
};

}  // namespace sky
