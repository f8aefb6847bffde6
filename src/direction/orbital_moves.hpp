// The moves of the autopilot's camera above a world.
#pragma once

#include "visiting/eye.hpp"

namespace sky {

enum class Move {
  kOrbit,       ///< Round the whole world, from its day side toward its night.
  kLowPass,     ///< Low over the ground, toward the evening.
  kRingSkim,    ///< Just over the lit side of its rings.
  kSunrise,     ///< Out of its night, until the sun has cleared the limb.
  kPlanetrise,  ///< Over a moon, until its planet has come up.
};

/// What stays the same through all the moves at one world.
struct Staging {
  Staging(const Neighbourhood& around, double own_side);

  glm::dvec3 pole;  ///< The one on the lit side of its rings.
  double side;      ///< 1, or -1 for the mirror image.
};

double seconds_of(Move move);

/// The eye when `progress` of a move has been made. It moves evenly, and goes on before 0 and after 1, so
/// that one move can be blended into the next.
Eye eye_in_move(Move move, const Neighbourhood& around, const Staging& staging, double progress);

/// Whether a moon's planet is lit well enough, and the moon too, for kPlanetrise.
bool shows_planetrise(const Neighbourhood& around);

}  // namespace sky
