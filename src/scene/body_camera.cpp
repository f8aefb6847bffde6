#include "scene/body_camera.hpp"

namespace sky {

void BodyCamera::declare(Parameters& parameters, Range altitudes) {
  parameters.group("Camera");
  parameters.add("body", body,
                 "The address of the sun, planet, moon or rock that it is at; empty for the flat view");
  parameters.when(used());
  parameters.add("latitude", latitude, {-90, 90, "°"}, "Of the ground below the camera");
  parameters.add("longitude", longitude, {-360, 360, "°"}, "Of the ground below the camera, to the east");
  parameters.add("altitude", altitude, altitudes,
                 "Above that ground; the camera stays a little above it, or above the clouds of a giant");
  parameters.add("heading", heading, {-360, 360, "°"}, "Which way it faces, clockwise from north");
  parameters.add("pitch", pitch, {-90, 90, "°"}, "0 is level, and -90 is straight down");
  parameters.add("roll", roll, {-180, 180, "°"}, "Turns the picture anticlockwise");
  parameters.add("fov", fov, kFieldOfView, "The angle from the top of the picture to its bottom");
  parameters.label({{"fov", "Field of view"}});
}

}  // namespace sky
