#pragma once

#include "body_support.hpp"
#include "catalogue/address.hpp"
#include "direction/passage.hpp"
#include "support.hpp"
#include "universe_support.hpp"
#include "visiting/visit.hpp"

namespace sky {

/// A ringed giant with moons, in `cosmos`.
inline const std::string kRingedGiant = "stars:2:-2:0/2";

inline Scene visiting(Scene scene, std::string_view address) {
  visit(scene, address);
  return scene;
}

/// A camera at a planet that stands alone under a black sky.
inline Scene lone_world(std::initializer_list<std::string> settings) {
  Scene scene = scene_of("planets", {"arrangement=single", "rings=none", "solid=true"});
  for (const std::string& setting : settings) scene = with_setting(scene, setting);
  return visiting(scene, "planets:one");
}

/// The same camera near the ground, looking out. The altitude is in km.
inline Scene brought_down(Scene scene, double altitude, double pitch = -8) {
  scene.camera.altitude = altitude;
  scene.camera.pitch = pitch;
  return scene;
}

inline Neighbourhood around_camera(const Scene& scene) { return Neighbourhood::of(scene, scene.camera.body); }
inline Eye eye_of(const Scene& scene) { return Eye::of(scene.camera, around_camera(scene)); }

inline Scene seen_by(Scene scene, const Eye& eye, double handover = 1) {
  set_eye(scene, around_camera(scene), eye, handover);
  return scene;
}

/// From a place, toward a point.
inline Scene seen_from(const Scene& scene, glm::dvec3 place, glm::dvec3 target = {0, 0, 0}) {
  Eye eye = eye_of(scene).facing(target - place);
  eye.place = place;
  return seen_by(scene, eye);
}

inline double turn_between_eyes(const Eye& one, const Eye& other) {
  return glm::distance(one.axes[0], other.axes[0]) + glm::distance(one.axes[1], other.axes[1]);
}

}  // namespace sky
