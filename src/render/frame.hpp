#pragma once

#include "render/shot.hpp"
#include "render/sphere/ray_map.hpp"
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
  RayMap* ray_map = nullptr;  ///< For a shot of the sphere, whose picture the grid then lies on.

  LayerView layer_view(const Layer& layer) const {
    LayerView own = scene.layer_view(layer, view);
    own.time = time;
    if (shot.tileable) own.repeat = {double(shot.size.x) / shot.size.y, 1};
    if (ray_map != nullptr && layer.mask.used()) {
      own.mask = [mask = MaskInView(layer.mask, view, layer.parallax), sphere = ray_map](glm::dvec2 point,
                                                                                         glm::dvec2) {
        return mask.toward(sphere->direction(point), sphere->radius());
      };
    }
    return own;
  }
  std::vector<Sight> sights(const Layer& layer, const Search& search) const {
    return ray_map != nullptr ? sights_on_sphere(scene, layer, ray_map->cap_for(search.rect),
                                                 search.least_radius, search.most_radius)
                              : sights_of(layer, layer_view(layer), search);
  }
  /// A layer's place in the stack.
  size_t place_of(const Layer& layer) const { return size_t(&layer - scene.layers.data()); }
  MapWaiting map_waiting() const { return moving ? MapWaiting::kUseLatest : MapWaiting::kWait; }
  /// Half floats are faster, and whole ones leave no trace of the order in which light was added.
  GLenum format() const { return moving ? GL_RGBA16F : GL_RGBA32F; }
};

}  // namespace sky
