#include "render/visiting/body_drawing.hpp"

#include "render/sights/sight_quad.hpp"
#include "sights/solid_bodies.hpp"

namespace sky {

BodyDrawing::BodyDrawing(const Frame& frame, const Vantage& vantage, const NearBody& own, GLuint own_image)
    : body(own),
      image(own_image),
      perspective(vantage.handover.perspective),
      night_gain(vantage.night_gain()) {
  const Layer& layer = frame.scene.layers[body.layer];
  // A sun's exposure follows its size on screen. The camera's own lens is left out of that, as it would be of
  // the light that falls on a film.
  const NearBody& visited = vantage.around.visited();
  const Eye facing{{0, 0, glm::length(vantage.eye.place)}, glm::dmat3(1), picture_height(BodyCamera().fov)};
  const double radius = std::lerp(FlatPlacing::of(vantage.eye, visited).radius,
                                  FlatPlacing::of(facing, visited).radius, perspective);
  body.sight.radius = std::clamp(radius * body.sight_radius, 0.02, kClosestApproach);
  body.sight.presence = layer.opacity * (body.in_step ? 1 : vantage.handover.dissolve);

  const SightShader shader = frame.kind(layer).paint(body.sight, values);
  fragment = shader.fragment;
  if (body.address == visited.address) landed = vantage.landed;
  axes = {shader.axis.x, shader.axis.y, 0, -shader.axis.y, shader.axis.x, 0, 0, 0, 1};
  eye = (vantage.eye_for_bodies.place - body.place) * axes / body.sight_radius;
}

void BodyDrawing::drop_globe() {
  fragment = "landing/rings.frag";
  has_globe = false;
}

const gl::Program& BodyDrawing::use(Shaders& shaders, int purpose, const char* stand_in,
                                    std::string_view more_defines) const {
  const gl::Program& program = shaders.use(kSightQuadShader, stand_in != nullptr ? stand_in : fragment,
                                           defines().append(more_defines));
  const glm::dvec3 across = glm::cross(body.upright * axes, glm::normalize(eye));
  program.set("purpose", purpose);
  program.set("eye", glm::vec3(eye));
  program.set("across", glm::length(across) > 1e-6 ? glm::vec3(glm::normalize(across)) : glm::vec3(1, 0, 0));
  program.set("solid", body.shape == NearBody::Shape::kGlow ? 0 : body.radius / body.sight_radius);
  program.set("perspective", perspective);
  program.set("night_gain", night_gain);
  program.set("landed", landed);
  program.set_texture("image", 0, image);
  return program;
}

void BodyDrawing::draw(const gl::Program& program, const gl::Canvas& piece) const {
  piece.bind();
  blend_over_field();
  draw_sight_quad(program, body.sight, values);
  glDisable(GL_BLEND);
}

bool BodyDrawing::prepare(Shaders& shaders, GLenum format) const {
  if (!shaders.prepares_in_background() || shaders.has(fragment, defines())) return true;
  const auto rehearse = [own = *this, format](const gl::Program& program) {
    gl::Target target;
    target.reshape({6, 6}, format);
    program.set_texture("rays", RayMap::kUnit, 0);
    program.set_texture("image", 0, 0);
    own.draw(program, target.canvas());
  };
  return shaders.prepare(kSightQuadShader, fragment, defines(), rehearse, true);
}

}  // namespace sky
