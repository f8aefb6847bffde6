#include "visiting/visit.hpp"

#include <fmt/format.h>

#include "catalogue/address.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {

Eye framing_eye(const Neighbourhood& around, double fov) {
  const double height = picture_height(fov);
  const double tangent = height * around.landmark.framed.radius / around.visited().sight_radius;
  return Eye{{0, 0, std::hypot(1, 1 / tangent)}, glm::dmat3(1), height}.clear_of(around);
}

void visit(Scene& scene, std::string_view address) {
  const Neighbourhood around = Neighbourhood::of(scene, address);
  scene.view = around.landmark.view;
  scene.camera = framing_eye(around, scene.camera.fov).camera(around);
}

void look_at(Scene& scene, std::string_view address) {
  if (!scene.camera.used()) throw InputError("the scene has no camera to aim; add --visit ADDRESS");
  const Neighbourhood around = Neighbourhood::of(scene, scene.camera.body);
  const Eye eye = Eye::of(scene.camera, around);
  const std::string wanted = address_of(scene, sight_at(scene, address));
  std::optional<glm::dvec3> direction;
  if (const NearBody* near = around.find(wanted)) direction = near->place - eye.place;
  for (const auto* list : {&around.suns, &around.planets}) {
    for (const FarBody& far : *list) {
      if (!direction && far.address == wanted) direction = far.direction;
    }
  }
  if (!direction) {
    throw InputError(
        fmt::format("that is not in the sky of {}; `starfield sights --in-view` lists what shows, and a "
                    "camera can face its sun, the planets of that, and the moons nearby",
                    quote(scene.camera.body)));
  }
  // A level horizon suits anything but the ground below.
  const bool looks_down = wanted == around.visited().address;
  scene.camera = eye.facing(*direction).camera(around);
  if (!looks_down) scene.camera.roll = 0;
}

Warnings drop_lost_camera(Scene& scene) {
  try {
    if (scene.camera.used()) Neighbourhood::of(scene, scene.camera.body);
    return {};
  } catch (const InputError& error) {
    scene.camera = {};
    scene.handover = 1;
    return {fmt::format("the camera's body is gone, so this is the flat view: {}", error.what())};
  }
}

BodyCamera carried_camera(const Scene& earlier, const Scene& later) {
  const std::optional<Neighbourhood> before = Neighbourhood::around(earlier),
                                     after = Neighbourhood::around(later);
  if (!before || !after) return later.camera;
  const NearBody &was = before->visited(), &is = after->visited();
  if (was.ground == is.ground && was.radius_km == is.radius_km) return later.camera;
  const Eye eye = Eye::of(later.camera, *before);
  const double grounded = is.grounded(eye.altitude());
  if (grounded == 1) return later.camera;
  const glm::dmat3 turn = glm::mat3_cast(
      glm::slerp(glm::dquat(1, 0, 0, 0), glm::quat_cast(is.ground * glm::transpose(was.ground)), grounded));
  return Eye{turn * eye.place, turn * eye.axes, eye.height}.camera(*after);
}

}  // namespace sky
