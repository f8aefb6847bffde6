// The planets and the sun that have no class. They cover only the side that is seen, and never turn. Stored
// scenes depend on every number here, so nothing in this folder, or in shaders/classic, may change.
#pragma once

#include "sights/bodies/planet.hpp"

namespace sky {

/// One of the schemes that suit this form, which is not kAny.
PlanetColors classic_colors(Worlds::Form form, Random& random);
/// For one whose colours the user has chosen.
inline double classic_air_depth(Worlds::Form form) { return form == Worlds::Form::kOcean ? 1 : 0.4; }
inline double classic_ring_chance(Worlds::Form form) { return form == Worlds::Form::kGiant ? 0.6 : 0.06; }

/// Adds the values that are its own, and returns its shader.
const char* paint_classic_planet(const Planet& planet, ShaderValues& values);
Description describe_classic_planet(const Planet& planet);
void title_as_classic_moon(const Planet& moon, Description& description);
Description describe_classic_sun(double kelvin, double activity);

}  // namespace sky
