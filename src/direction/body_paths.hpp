// The ways in which a film's camera moves at one body.
#pragma once

#include "direction/camera_path.hpp"

namespace sky {

/// A steady pan, in view heights a second, and zoom. In orbit a pan circles the body, and near the ground it
/// looks around. A zoom comes down, but from orbit only as far as the top of the air. In a loop of so many
/// seconds the camera goes round a whole number of times, or else sways to and fro, and it rises again. Null
/// for a scene with no camera.
std::unique_ptr<CameraPath> orbit_path(const Scene& scene, glm::dvec2 pan, double zoom_rate,
                                       std::optional<double> loop_seconds);

/// From the view that frames a world down to the scene's camera, which it reaches after so many seconds, at
/// the scene's time. Throws InputError unless that camera is near the ground.
std::unique_ptr<CameraPath> descent_path(const Scene& scene, double seconds);

}  // namespace sky
