#pragma once

#include "render/shot.hpp"
#include "render/sphere/dome.hpp"
#include "scene/scene.hpp"
#include "sights/sphere_sights.hpp"
#include "stars/star_source.hpp"

namespace sky {

/// What every pass needs to know about the tile or moving frame that is being drawn.
struct Frame {
  const Scene& scene;
  const Shot& shot;
  Grid grid;
  bool moving = false;
  bool on_cpu = false;  ///< Its sheets are sketched, for CpuCompositor.
  /// A cache may be painted for another view and time than the scene's.
  View view = scene.view;
  double time = scene.time;
  Dome* dome = nullptr;  ///< For a shot of the sphere, whose picture the grid then lies on.

  Vantage vantage(const Layer& layer) const {
    Vantage own = scene.vantage(layer, view);
    own.time = time;
    if (shot.tileable) own.repeat = {double(shot.size.x) / shot.size.y, 1};
    if (dome != nullptr && layer.mask.used()) {
      own.mask = [mask = MaskInView(layer.mask, view, layer.parallax), sphere = dome](glm::dvec2 point,
                                                                                      glm::dvec2) {
        return mask.toward(sphere->direction(point), sphere->radius());
      };
    }
    return own;
  }
  std::vector<Sight> sights(const Layer& layer, const Search& search) const {
    return dome != nullptr ? sights_on_sphere(scene, layer, dome->cap_for(search.region), search.least_radius,
                                              search.most_radius)
                           : sights_of(layer, vantage(layer), search);
  }
  /// A layer's place in the stack.
  size_t place_of(const Layer& layer) const { return size_t(&layer - scene.layers.data()); }
  Patience patience() const { return moving ? Patience::kMakeDo : Patience::kWait; }
  /// Half floats are faster, and whole ones leave no trace of the order in which light was added.
  GLenum format() const { return moving ? GL_RGBA16F : GL_RGBA32F; }
};

}  // namespace sky
