// The sun as it is seen from the place of a scene's camera. Angles are in degrees.
#pragma once

#include "visiting/eye.hpp"

namespace sky {

/// In the scene's seconds. It is empty if the body's sun stands still in its sky.
std::optional<double> length_of_day(const Scene& scene, const NearBody& body);

/// From 0 to 24, and 12 when the sun is highest.
double hour_of_day(const BodyCamera& camera, const Neighbourhood& around);

/// The time at which the present day has that hour. `day` is as `length_of_day` gives it.
double time_of_hour(Scene scene, double hour, double day);

double height_of_sun(const BodyCamera& camera, const Neighbourhood& around);

/// The first time, from the scene's own on, at which the setting sun stands so high. It is empty if that does
/// not happen within so many days.
std::optional<double> time_of_setting_sun(Scene scene, double degrees, double days);

/// Goes on to that time. Throws InputError if there is none.
void wait_for_sun(Scene& scene, double degrees);

/// Gives a scene another time. Its camera stays where it is on the ground, and its view stays at the body.
void set_time_at_body(Scene& scene, double time);

}  // namespace sky
