#pragma once

#include <span>

#include "scene/layers/parts/worlds.hpp"
#include "sights/sight.hpp"
#include "world/hash.hpp"

namespace sky {

using WorldClass = Worlds::Class;

/// What the worlds of one class share.
struct WorldTraits {
  Family family;
  const char* title;
  const char* shader;
  const char* surface;  ///< For its card.
  double ring_chance;
  double earth_masses;  ///< These two are of a typical one.
  double earth_radii;

  bool giant() const { return earth_radii > 3; }
};

/// The class must be neither kClassic nor kAny.
const WorldTraits& traits_of(WorldClass world_class);
inline std::string_view name_of(WorldClass world_class) { return Worlds::kClassNames[size_t(world_class)]; }
inline bool is_round(WorldClass world_class) { return world_class < WorldClass::kLump; }

// The warmth of an orbit is given as the distance, in AU, at which our own Sun gives as much light.
inline constexpr double kInnerEdgeOfWater = 0.99, kOuterEdgeOfWater = 1.67;  ///< Kopparapu and others, 2013.
inline constexpr double kFrostLine = 2.7;                                    ///< Lecar and others, 2006.

/// `locked` says that the sun is so faint, and so the orbit so tight, that tides have stopped the planet's
/// turning.
WorldClass planet_class_at(double distance, bool locked, Random& random);
/// The same for the varied census, in which no class is over a quarter of all. `roll` is from 0 to 1.
WorldClass varied_planet_class_at(double distance, bool locked, double roll);
/// What that census makes of a moon's usual class. Methane is liquid only far from a sun, and a large moon is
/// round.
WorldClass varied_moon_class(WorldClass usual, double distance, bool is_large);
/// `number` is 0 for the innermost moon.
WorldClass moon_class_of(WorldClass planet, double distance, int number, Random& random);
/// For a planet that has no sun.
WorldClass any_planet_class(Random& random);
/// Why a world at this distance is as it is, such as "beyond the frost line".
const char* zone_words(double distance);

}  // namespace sky
