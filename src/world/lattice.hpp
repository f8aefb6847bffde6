// The step from exact coordinates to the small numbers that generators and shaders work with.
#pragma once

#include <cmath>
#include <functional>
#include <glm/ext/vector_int2_sized.hpp>
#include <glm/ext/vector_uint2_sized.hpp>
#include <glm/vec3.hpp>
#include <memory>
#include <optional>
#include <vector>

#include "world/hash.hpp"
#include "world/sphere.hpp"
#include "world/view.hpp"

namespace sky {

/// Where a frame stands in a film that loops. Such a film must end on the sky that it began with, although
/// the view has moved on. So all along, each layer cross-fades to the sky of the same journey one loop
/// earlier, which arrives at the first frame just as the film ends.
struct Loop {
  View earlier_view;  ///< The view and the time exactly one loop before this frame.
  double earlier_time = 0;
  double progress = 0;  ///< How far the cross-fade has come, from 0 to 1.
  View first;           ///< The film's first view. A thing of which there is only one stays as it is there.
  double first_time = 0;
  double seconds = 0;  ///< The length of the loop.

  bool operator==(const Loop&) const = default;
  /// The weights of the present sky and the earlier one, for two unrelated noises. Their squares add up to 1,
  /// so the sum keeps its variance.
  glm::dvec2 weights() const { return {exact_cos(progress / 4), exact_sin(progress / 4)}; }
};

class SightKind;
class Universe;

/// The light that a sun which is placed in a scene gives to a planet.
struct Sunlight {
  glm::vec2 bearing{0};  ///< Toward the sun, on screen. It is zero if there is no such sun.
  glm::vec3 color{1};    ///< Linear.

  bool operator==(const Sunlight&) const = default;
};

/// All that a generator needs to know about how one layer is seen: the scene's view and time, with the
/// layer's own parallax, seed and mask. See `view_of`, in sights/resolved_scene.hpp.
struct LayerView {
  View view;
  double parallax = 1;
  uint64_t salt = 0;  ///< The layer's seed, hashed. Every random choice in the layer starts from this.
  double time = 0;
  /// The size in view heights after which the picture must repeat; zero for the endless sky.
  glm::dvec2 repeat{0};
  /// Generators may leave out stars with less flux than this.
  float least_flux = 0;
  /// Like `salt`, but the same for layers of every type that have this layer's seed.
  uint64_t shared_salt = 0;
  /// A hash of the scene's seed alone, for what all layers must agree on, such as the regions of the sky.
  uint64_t sky_salt = 0;
  /// How much the regions of the sky differ from one another. See sights/regions/regions.hpp.
  double variety = 0;
  double palette_turn = 0;
  /// The layer's mask: how much of the layer shows at a point on screen, from 0 to 1. It is empty for a layer
  /// that has no mask. Call it through `unmasked`.
  std::function<double(glm::dvec2 point, glm::dvec2 repeat)> mask{};

  std::optional<Loop> loop{};
  /// Null for a layer that stands alone. See sights/universe/universe.hpp.
  std::shared_ptr<Universe> universe{};
  std::shared_ptr<const SightKind> kind{};  ///< Null for a layer without sights.
  bool on_sphere = false;
  Sunlight sunlight{};  ///< For a single planet that is lit by a sun of its scene.
  /// The ids of the sights that other layers keep as their own, and that this one therefore leaves out.
  std::vector<uint64_t> kept_elsewhere{};
  /// The view is a frame in motion. What was found for earlier frames may then be reused, although it can
  /// differ in the last bits from what this view would find.
  bool moving = false;
  /// Where every star is a sun, only the systems with a radius in this range are shown.
  glm::dvec2 system_radii{0, INFINITY};
  /// If set, a search for sights adds to it a measure of its work, which is the same on every machine. The
  /// unit is one look at an empty cell.
  double* effort = nullptr;

  void spend(double work) const {
    if (effort != nullptr) *effort += work;
  }

  /// Whether this is a frame of a loop in which the layer showed a different part of its sky one loop
  /// earlier. If the layer has not moved, there is nothing to fade between.
  bool cross_fades() const {
    return loop && (loop->earlier_view.zoom != view.zoom || (parallax > 0 && loop->earlier_view != view));
  }
  LayerView one_loop_earlier() const {
    LayerView other = *this;
    other.view = loop.value().earlier_view;
    other.time = loop.value().earlier_time;
    return other;
  }
  /// This layer as one of the sphere's six charts shows it (see Chart). Chart 0 shows the flat sky itself,
  /// and the others have seeds of their own. The mask is dropped, since on the sphere it is applied by
  /// direction.
  ///
  /// In a universe all six must lie in the same galaxy, so they show neighbouring parts of one sky instead.
  LayerView of_chart(int number, double sphere_radius) const {
    LayerView other = *this;
    other.mask = nullptr;
    other.on_sphere = true;
    if (number == 0) return other;
    if (universe && parallax > 0) {
      other.view = view.panned(bearing_of(Chart(number).centre().ahead) * sphere_radius / parallax);
      return other;
    }
    other.salt = hash(hash_text(salt, "chart"), number);
    other.shared_salt = hash(hash_text(shared_salt, "chart"), number);
    return other;
  }
  double unmasked(glm::dvec2 point) const { return mask ? mask(point, repeat) : 1; }

  /// Whether the picture must tile.
  bool repeats() const { return repeat.x > 0; }
};

/// A square grid that is fixed to the world, as one layer's view sees it. Cells are counted from the one
/// under the view's centre, so that all further arithmetic is on small numbers, however far away the view is.
struct Lattice {
  glm::u64vec2 cell{0};    ///< The low 64 bits of the centre cell's index.
  glm::dvec2 fraction{0};  ///< The view's centre within that cell, 0 to 1.
  double cell_size = 1;    ///< In view heights.

  Lattice() = default;
  Lattice(const LayerView& layer_view, const WideFloat& spacing)
      : cell_size(spacing.on_screen(layer_view.view.zoom)) {
    const GridPlace x = layer_view.view.x.on_grid(layer_view.parallax, spacing);
    const GridPlace y = layer_view.view.y.on_grid(layer_view.parallax, spacing);
    cell = {x.cell, y.cell};
    fraction = {x.fraction, y.fraction};
  }

  /// The cell under a point on screen.
  glm::i64vec2 cell_at(glm::dvec2 point) const {
    const glm::dvec2 place = fraction + point / cell_size;
    return {int64_t(std::floor(place.x)), int64_t(std::floor(place.y))};
  }
  /// The screen position of a point `within` a cell.
  glm::dvec2 position(int64_t column, int64_t row, glm::dvec2 within) const {
    return (glm::dvec2(column, row) + within - fraction) * cell_size;
  }
};

}  // namespace sky
