#pragma once

#include "render/lensing/frame_lenses.hpp"
#include "render/shot.hpp"
#include "render/sphere/ray_map.hpp"
#include "scene/scene.hpp"
#include "sights/placing/sphere_sights.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/universe/hidden_holes.hpp"
#include "stars/star_source.hpp"

namespace sky {

class StandIns;

/// What every pass needs to know about the tile or moving frame that is being drawn.
struct Frame {
  enum class Purpose {
    kSettled,  ///< An exact picture, which uses no cache of an earlier frame.
    kMoving,   ///< Soft layers come from coarse caches.
    /// A moving frame that is wanted on time. It leaves out a small sight whose shader is still being built.
    kLive,
    /// A live frame whose fields have a texel on each pixel, or are on their way to that. See
    /// Renderer::draw_sharp.
    kSharp,
  };

  const Scene& scene;
  const Shot& shot;
  Grid grid;  ///< The pixels that are being drawn.
  Purpose purpose = Purpose::kSettled;
  /// These differ from the scene's when a cache is painted for another view or time than the present one.
  View view = scene.view;
  double time = scene.time;
  /// Null for the flat sky. For a shot of the sphere, it gives the direction in which each pixel looks.
  RayMap* ray_map = nullptr;
  /// Null while something is drawn as it would be with no black holes in front of it.
  const FrameLenses* lenses = nullptr;
  /// Null while every sight is painted by its own shader.
  const StandIns* stand_ins = nullptr;
  /// In a moving frame that is rolled, the level grid that the caches of soft layers must cover.
  std::optional<Grid> cached_grid{};
  std::shared_ptr<const ResolvedScene> resolved = ResolvedScene::of(scene);

  bool moving() const { return purpose != Purpose::kSettled; }
  bool live() const { return purpose == Purpose::kLive || sharp(); }
  bool sharp() const { return purpose == Purpose::kSharp; }

  /// The part of the sky that holds the whole picture, and not only this tile.
  Rect picture() const { return scene.outline(shot.size).bounds(); }
  /// The frame in which soft layers are painted. Their caches are level, so that they outlast a change of the
  /// roll, and the back end turns them.
  Frame for_soft_layers() const {
    Frame level = *this;
    level.grid = cached_grid.value_or(grid);
    return level;
  }

  const LayerKey& key_of(const Layer& layer) const { return (*resolved)[place_of(layer)].key(); }
  const SightKind& kind(const Layer& layer) const { return *(*resolved)[place_of(layer)].kind(); }

  /// How `layer` is seen in this frame.
  LayerView layer_view(const Layer& layer) const {
    LayerView own = (*resolved)[place_of(layer)].view(scene, view);
    own.time = time;
    own.moving = moving();
    if (shot.tileable) own.repeat = {double(shot.size.x) / shot.size.y, 1};
    if (shot.part != LayerPart::kWhole && shot.only_layer == place_of(layer)) {
      constexpr double kLeastNearSystem = 0.1;
      (shot.part == LayerPart::kStars ? own.system_radii.y : own.system_radii.x) = kLeastNearSystem;
    }
    if (ray_map != nullptr && layer.mask.used()) {
      own.mask = [mask = MaskInView(layer.mask, view, layer.parallax), sphere = ray_map](glm::dvec2 point,
                                                                                         glm::dvec2) {
        return mask.toward(sphere->direction(point), sphere->radius());
      };
    }
    return own;
  }
  /// The sights of `layer` that match `search`, in the flat sky or on the sphere as the shot requires.
  std::vector<Sight> sights(const Layer& layer, const Search& search) const {
    if (ray_map != nullptr)
      return sights_on_sphere(scene, layer, ray_map->cap_for(search.rect), search.least_radius,
                              search.most_radius);
    std::vector<Sight> found = sights_of(layer_view(layer), search);
    hide_holes_behind_bodies(
        scene, layer, [this](const Layer& other) { return layer_view(other); }, found);
    return found;
  }
  /// The lenses that bend something which `layer` shows in `rect`.
  Lenses lenses_before(const Layer& layer, const Rect& rect) const {
    if (lenses == nullptr) return Lenses();
    const Lenses& all = lenses->before(place_of(layer));
    return ray_map != nullptr ? all.within(ray_map->cap_for(rect)) : all.within(rect);
  }
  /// The index of a layer in the scene. `layer` must be one of `scene.layers`, and not a copy.
  size_t place_of(const Layer& layer) const { return size_t(&layer - scene.layers.data()); }
  MapWaiting map_waiting() const { return moving() ? MapWaiting::kUseLatest : MapWaiting::kWait; }
  /// The format for summing light. Half floats are faster, so a moving frame uses them. A settled picture
  /// uses full floats, whose rounding is too fine for the order of the additions to show.
  GLenum format() const { return moving() || !gl::capabilities().blends_floats ? GL_RGBA16F : GL_RGBA32F; }
};

}  // namespace sky
