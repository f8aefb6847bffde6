#pragma once

#include "render/visiting/body_drawing.hpp"

namespace sky {

/// Stands in for the shader of a large body, where that is too slow to run in every frame. The shader paints
/// the body's lit surface on a map, a few rows in each frame, and each frame is drawn from the last map that
/// is complete. A second map holds its rings, or the flames and dust around a sun. See
/// shaders/visiting/map_projection.glsl.
class BodyMaps {
 public:
  /// Paints up to so many texels of the next maps, and returns how many. `pixels` is the body's radius on
  /// screen. A body that has been edited gets coarse maps at once.
  int update(Shaders& shaders, const Frame& frame, const Vantage& vantage, const BodyDrawing& now,
             double pixels, int texels);
  /// Whether more updates would change the picture, even if the camera and the time held still.
  bool is_refining() const { return is_refining_; }

  /// Makes current the program that draws the body from its maps.
  const gl::Program& use(Shaders& shaders, const BodyDrawing& now) const;

 private:
  /// What a pair of maps is painted for.
  struct Plan {
    glm::dvec3 focus{0, 0, 1};  // The middle of the surface map, with the axes of the ground.
    glm::dvec3 eye{0};          // In the space of the Neighbourhood, from the body's centre.
    double fovea = 1;
    double surroundings_fovea = 1;
    int side = 0;
    double time = 0;

    bool serves(const Plan& wanted) const;
    /// The width of the surface map's texels at a point of the ground, in the body's radii.
    double texel_at(glm::dvec3 ground) const;
  };
  struct Key {
    Plan plan;
    std::optional<BodyDrawing> drawing;
    gl::Target surface, surroundings;
    int rows_done = 0;

    int rows() const { return surface.size().y + surroundings.size().y; }
  };

  static Plan plan_for(const Frame& frame, const Vantage& vantage, const NearBody& body, double pixels);
  static void start(Key& key, const Plan& plan, const BodyDrawing& drawing, GLenum format);
  static int paint(Shaders& shaders, Key& key, int texels);
  void start_next(const Frame& frame, const Vantage& vantage, const BodyDrawing& now, Plan plan, int texels);

  LayerKey layer_;
  Key shown_, next_;
  int frames_faded_ = 0;
  double last_time_ = 0, seconds_a_frame_ = 0;
  bool is_refining_ = false;
};

}  // namespace sky
