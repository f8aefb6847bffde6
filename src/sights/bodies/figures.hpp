// The size, gravity, temperature, day and air of suns and worlds, and what is rare about them.
#pragma once

#include "sights/bodies/system_sun.hpp"

namespace sky {

/// Altitudes are stored in km, so a body's radius never changes.
double radius_km_of(const Body& body);

/// The temperature of a world with no air, in kelvins. `warmth` is as in Body.
double bare_temperature(double warmth, double albedo);

Figures figures_of(const SystemSun& sun);

/// Gives the description of a world its figures, its traits and its rarity. `sun` is null for a world that
/// stands alone, which is taken to have a sun like ours, at a distance that suits it.
void add_figures(Description& description, const Body& body, const SystemSun* sun);

}  // namespace sky
