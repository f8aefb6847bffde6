#include "render/visiting/body_pass.hpp"

#include "render/sights/sight_quad.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

/// The radius of a sphere on screen, in view heights. It is 1 for any that is larger.
double radius_on_screen(const Eye& eye, glm::dvec3 centre, double radius) {
  return std::min(std::tan(std::min(cap_of_sphere(eye.place, centre, radius).radius, 1.5)) / eye.height, 1.0);
}

/// The width in pixels of the texels on which the bodies fit the frame's budget.
double texel_for_bodies(const Frame& frame, const Vantage& vantage) {
  const EyeProjection pixels(vantage.eye_for_bodies, frame.grid);
  double area = 0;
  for (const NearBody& body : vantage.around.bodies) {
    const double cost = body.shape == NearBody::Shape::kLump    ? 2.2
                        : body.shape == NearBody::Shape::kGlobe ? 1
                                                                : 0.8;
    for (const gl::Canvas& box : pixels.boxes_around(body.place, body.reach))
      area += cost * box.size.x * box.size.y;
  }
  const double fitting = std::sqrt(area / vantage.budget.body_texels) *
                         (frame.sharp() ? 0.5 : vantage.coarseness / kUsualCoarseness);
  // It changes in steps, since each change makes the field anew.
  return std::max(std::ceil(2 * fitting - 0.4) / 2, vantage.coarseness / kUsualCoarseness);
}

}  // namespace

std::vector<BodyDrawing> BodyPass::drawings_of(const Frame& frame, const Vantage& vantage) {
  std::vector<BodyDrawing> drawings;
  for (const NearBody& body : vantage.around.bodies) {
    const Layer& layer = frame.scene.layers[body.layer];
    if (layer.visible && layer.opacity > 0) drawings.emplace_back(frame, vantage, body, images_.of(layer));
  }
  // The spheres around two bodies never meet, so the one with the longer tangent from the eye lies behind.
  const auto tangent_squared = [](const BodyDrawing& one) {
    return (glm::dot(one.eye, one.eye) - 1) * one.body.sight_radius * one.body.sight_radius;
  };
  std::stable_sort(drawings.begin(), drawings.end(), [&](const BodyDrawing& one, const BodyDrawing& other) {
    return tangent_squared(one) > tangent_squared(other);
  });
  return drawings;
}

/// The bodies draw their shadows on a small picture of the sun, so that it shines through the very gaps in
/// the rings that show, and sets behind the very edge of a rock.
glm::vec3 BodyPass::share_of_sun(const FarBody& sun, const Vantage& vantage,
                                 std::span<const BodyDrawing> drawings, GLenum format) {
  constexpr int kSide = 12;
  Eye eye = vantage.eye_for_bodies.facing(sun.direction);
  eye.height = 2 * sun.angular_radius;
  const EyeProjection projection(eye, {glm::dvec2(-kSide / 2), 1.0 / kSide, glm::ivec2(kSide)});
  bool is_shaded = false;
  for (const BodyDrawing& drawing : drawings) {
    if (projection.boxes_around(drawing.body.place, drawing.body.sight_radius).empty()) continue;
    if (glm::dot(drawing.body.place - eye.place, sun.direction) < -drawing.body.sight_radius) continue;
    if (!std::exchange(is_shaded, true)) {
      shadow_.reshape(glm::ivec2(kSide), format);
      gl::clear_piece(shadow_.canvas(), {1, 1, 1, 1});
    }
    const gl::Program& program = drawing.use(shaders_, glsl::kDrawsShadow);
    projection.send(program, drawing.axes);
    drawing.draw(program, shadow_.canvas());
  }
  if (!is_shaded) return glm::vec3(1);

  std::array<glm::vec4, size_t{kSide} * kSide> texels{};
  glReadPixels(0, 0, kSide, kSide, GL_RGBA, GL_FLOAT, texels.data());
  glm::vec4 sum(0);
  for (size_t index = 0; index < texels.size(); ++index) {
    const double radius = 2 * glm::length(projection.grid().centre_of({index % kSide, index / kSide}));
    sum += float(smooth(4 * (1.05 - radius))) * glm::vec4(glm::max(glm::vec3(texels[index]), 0.0F), 1);
  }
  return glm::vec3(sum) / sum.w;
}

void BodyPass::paint_sun(const Frame& frame, const EyeProjection& projection, const FarBody& sun,
                         glm::vec3 share) {
  // In linear light, the disc lights a white surface as brightly as the shaders of worlds do. On a screen
  // anything over white looks the same, and so much light would only give it a jagged edge.
  constexpr double kLitWhite = 2, kBrightestShown = 60;
  const double radiance = frame.shot.output == Output::kLinear
                              ? kLitWhite / (sun.angular_radius * sun.angular_radius)
                              : kBrightestShown;
  const glm::vec3 color = (share + 1e-6F) / (std::max({share.r, share.g, share.b}) + 1e-6F);
  const gl::Program& program = shaders_.screen("visiting/sun_disc.frag");
  for (const gl::Canvas& box : projection.boxes_around({sun.direction, sun.angular_radius})) {
    projection.send(program, glm::dmat3(1));
    program.set("toward", glm::vec3(sun.direction));
    program.set("radius", sun.angular_radius);
    program.set("radiance", float(radiance) * color * sun.light);
    sheet_.piece(box).bind();
    blend_over_field();
    shaders_.draw_screen();
    glDisable(GL_BLEND);
  }
}

const BodyMaps* BodyPass::maps_for(const Frame& frame, const Vantage& vantage, const BodyDrawing& drawing,
                                   int& texels_left) {
  const NearBody& body = drawing.body;
  const bool is_sun = body.shape == NearBody::Shape::kSun || body.shape == NearBody::Shape::kGlow;
  const double least_texels = is_sun ? 0 : body.shape == NearBody::Shape::kLump ? 16 : 36;
  const double radius = radius_on_screen(vantage.eye_for_bodies, body.place, body.sight_radius);
  if (!frame.moving() || vantage.budget.map_texels == 0 || radius < least_texels * sheet_.grid().step)
    return nullptr;
  maps_.insert(idle_maps_.extract(body.sight.id));
  BodyMaps& maps = maps_[body.sight.id];
  const double pixels =
      radius_on_screen(vantage.eye_for_bodies, body.place, is_sun ? body.sight_radius : body.solid) /
      frame.grid.step;
  // Each body leaves some of the frame's painting to those in front of it.
  const bool is_visited = body.address == vantage.around.visited().address;
  texels_left -= maps.update(shaders_, frame, vantage, drawing, pixels,
                             std::max(is_visited ? texels_left : texels_left / 3, 1));
  return &maps;
}

void BodyPass::paint(const Frame& frame, const Vantage& vantage) {
  const GLenum format = frame.moving() ? vantage.budget.format : frame.format();
  std::vector<BodyDrawing> drawings = drawings_of(frame, vantage);
  // A live frame does not wait for the shader of a speck.
  std::erase_if(drawings, [&](const BodyDrawing& one) {
    return frame.live() && radius_on_screen(vantage.eye, one.body.place, one.body.sight_radius) < 0.02 &&
           !one.prepare(shaders_, format);
  });
  is_refining_ = false;
  sun_shares_.clear();
  for (const FarBody& sun : vantage.around.suns)
    sun_shares_.push_back(share_of_sun(sun, vantage, drawings, format));

  sheet_.start(coarse_grid(frame, frame.moving() ? texel_for_bodies(frame, vantage) : 1), format);
  for (size_t index = 0; index < sun_shares_.size(); ++index)
    paint_sun(frame, {vantage.eye, sheet_.grid(), frame.ray_map}, vantage.around.suns[index],
              sun_shares_[index]);

  const EyeProjection projection(vantage.eye_for_bodies, sheet_.grid(), frame.ray_map);
  if (frame.moving()) idle_maps_ = std::exchange(maps_, {});
  int texels_left = vantage.budget.map_texels * (frame.sharp() ? 3 : 1);
  for (const BodyDrawing& drawing : drawings) {
    const std::vector<gl::Canvas> boxes = projection.boxes_around(drawing.body.place, drawing.body.reach);
    if (boxes.empty()) {
      if (frame.live()) drawing.prepare(shaders_, format);
      if (frame.moving()) maps_.insert(idle_maps_.extract(drawing.body.sight.id));
      continue;
    }
    const BodyMaps* maps = maps_for(frame, vantage, drawing, texels_left);
    const gl::Program& program =
        maps != nullptr ? maps->use(shaders_, drawing) : drawing.use(shaders_, glsl::kDrawsPicture);
    projection.send(program, drawing.axes);
    for (const gl::Canvas& box : boxes) drawing.draw(program, sheet_.piece(box));
    is_refining_ |= maps != nullptr && maps->is_refining();
  }
  idle_maps_.clear();
}

void BodyPass::drop_caches() {
  maps_.clear();
  images_.drop_all();
  sheet_ = {};
}

}  // namespace sky
