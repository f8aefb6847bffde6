#pragma once

#include <utility>

#include "scene/layers/black_holes.hpp"
#include "scene/layers/clusters.hpp"
#include "scene/layers/fractal_stars.hpp"
#include "scene/layers/galaxies.hpp"
#include "scene/layers/halo_stars.hpp"
#include "scene/layers/nebula.hpp"
#include "scene/layers/parallax_stars.hpp"
#include "scene/layers/pictures.hpp"
#include "scene/layers/planets.hpp"
#include "scene/layers/point_stars.hpp"
#include "scene/layers/shells.hpp"
#include "scene/layers/star_map.hpp"
#include "scene/layers/star_nest.hpp"
#include "scene/layers/sun.hpp"
#include "scene/layers/systems.hpp"
#include "scene/mask.hpp"

namespace sky {

/// Every type of layer. Each must satisfy LayerType.
// clang-format off
using LayerSettings = std::variant<
    FractalStars,
    ParallaxStars,
    PointStars,
    HaloStars,
    Sun,
    Nebula,
    StarNest,
    Galaxies,
    Clusters,
    Shells,
    Systems,
    Planets,
    StarMap,
    BlackHoles,
    Pictures>;
// clang-format on

enum class Blend { kNormal, kAdd, kScreen, kMultiply };

struct Layer {
  std::string name;
  bool visible = true;
  double opacity = 1;
  Blend blend = Blend::kNormal;
  double parallax = 1;
  std::string seed = "0";
  Coordinate shift_x;
  Coordinate shift_y;
  bool locked = false;
  Mask mask;
  LayerSettings settings;

  Layer() = default;
  /// Named after its type.
  explicit Layer(LayerSettings initial) : settings(std::move(initial)) { name = type(); }

  bool operator==(const Layer&) const = default;
  void declare(Parameters& parameters);

  std::string_view type() const;
  std::string_view summary() const;
  Content content() const;
  LayerParts parts() const;
  /// The effort of one 16:9 view; see limits::kWork.
  double work() const;
  /// Whether its seed scatters separate things over the endless sky.
  bool scatters() const;
  /// Whether it changes as time runs.
  bool animated() const;
  bool twinkles() const { return look() != nullptr && look()->twinkle > 0; }
  /// Whether it has suns, planets or discs that turn and orbit as time runs.
  bool bodies_move() const { return content() == Content::kSights && parts().animated; }
  /// Whether it fills the sky with more than points of light.
  bool diffuse() const { return parts().diffuse; }
  /// Whether it is one thing at one place, and not endless.
  bool placed() const { return parts().place != nullptr; }
  /// Null for an endless layer.
  Placement* placement() { return const_cast<Placement*>(parts().place); }
  /// Null for a layer without such stars.
  const StarLook* look() const { return parts().look; }
  StarLook* look() { return const_cast<StarLook*>(parts().look); }
  const Glare* glare() const { return parts().glare; }
  /// Null for a layer without sights.
  const Scatter* scatter() const { return parts().scatter; }
  Scatter* scatter() { return const_cast<Scatter*>(std::as_const(*this).scatter()); }
  /// Null unless it is a layer of planets or of systems.
  const Worlds* worlds() const;
  Worlds* worlds() { return const_cast<Worlds*>(std::as_const(*this).worlds()); }

  template <class Settings>
  const Settings* as() const {
    return std::get_if<Settings>(&settings);
  }
};

/// One default layer of each type.
const std::vector<Layer>& layer_types();

/// A default layer. Throws InputError, with the nearest name, for an unknown type.
Layer make_layer(std::string_view type);

}  // namespace sky
