// How gestures move a camera that is near the ground. Angles are in degrees, and lengths on screen in view
// heights.
#pragma once

#include "visiting/eye.hpp"

namespace sky {

/// The direction of the ground below a camera, with the axes of the ground.
inline glm::dvec3 up_of(const BodyCamera& camera) { return local_axes(camera.latitude, camera.longitude)[2]; }

/// Whether a camera at this altitude tips up as it comes down. Altitudes are in the body's radii.
bool tips_at(const NearBody& body, double altitude);
/// The pitch that it has there, if it looked straight down from orbit.
double resting_pitch(const NearBody& body, double altitude);
/// Whether it is so low that a drag looks around, and no longer turns the globe.
bool looks_around_at(const NearBody& body, double altitude);

/// The ground that a zoom toward a point of the picture comes down to, with the axes of the ground.
glm::dvec3 ground_pointed_at(const Eye& eye, const NearBody& body, glm::dvec2 pointer);

/// With its height halved so many times, and tipped to suit. As it comes down, it also comes as much nearer
/// to being above `target`.
BodyCamera descended(const BodyCamera& camera, const Neighbourhood& around, double doublings,
                     glm::dvec3 target);

/// Turned on the spot, so that the middle of the picture follows a pan.
BodyCamera looked_around(BodyCamera camera, glm::dvec2 pan);

/// Carried over the ground to another place, with no turn of its own.
BodyCamera carried_to(BodyCamera camera, glm::dvec3 up);

}  // namespace sky
