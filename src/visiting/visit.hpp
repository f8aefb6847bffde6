// Giving a scene a camera, and taking it away.
#pragma once

#include "visiting/eye.hpp"

namespace sky {

/// The eye above the visited body from which it looks as it does in the view that frames it.
Eye framing_eye(const Neighbourhood& around, double fov);

/// Puts the scene's camera there, and gives the scene that view. Throws InputError.
void visit(Scene& scene, std::string_view address);

/// Turns the scene's camera toward a body of its system. Throws InputError.
void look_at(Scene& scene, std::string_view address);

/// Takes away a camera whose body is gone, and says so.
Warnings drop_lost_camera(Scene& scene);

/// Both scenes have the same camera, and differ in their time or in their layers. This is the camera that
/// keeps the sky of `earlier` in `later`, although the ground has turned under it. One that is near the
/// ground stays with that.
BodyCamera carried_camera(const Scene& earlier, const Scene& later);

}  // namespace sky
