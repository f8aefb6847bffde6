// How gestures move an eye around the visited body. Lengths on screen are in view heights.
#pragma once

#include "visiting/eye.hpp"

namespace sky {

/// The axis about which a pan carries the eye around the body. Its length is the angle, in radians, that
/// keeps the ground in the middle of the picture moving as the flat sky would.
glm::dvec3 turn_for_pan(const Eye& eye, const NearBody& visited, glm::dvec2 pan);

/// Carried around the body, by such a turn.
Eye orbited(const Eye& eye, glm::dvec3 turn);

/// Turned on the spot: to the right about the vertical, and up.
Eye tilted(const Eye& eye, glm::dvec2 pan);

/// With its height above the lowest that it may be halved so many times. It moves along the vertical.
Eye lowered(const Eye& eye, const NearBody& visited, double doublings);

/// The same, but it moves toward the ground that is at `pointer`, which keeps its place on screen. The eye
/// never turns, so the stars keep theirs too.
Eye lowered_toward(const Eye& eye, const NearBody& visited, double doublings, glm::dvec2 pointer);
/// An eye that has risen from a view of the horizon would soon see only sky. This turns it down as far as the
/// limb has sunk, until the body is well inside the picture.
Eye keeping_limb_in_view(const Eye& before, const Eye& risen, const NearBody& visited);

/// The least of `pace_of_time`. A day then takes about half an hour.
inline constexpr double kPaceOnGround = 1.0 / 18;

/// How much slower than usual a viewer's clock should run, so that the ground does not race by.
double pace_of_time(const Eye& eye, const NearBody& visited);

}  // namespace sky
