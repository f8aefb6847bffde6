#include "render/visiting/body_pass.hpp"

#include "render/sights/sight_quad.hpp"
#include "render/visiting/sun_picture.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

/// The radius of a sphere on screen, in view heights. It is 1 for any that is larger.
double radius_on_screen(const Eye& eye, glm::dvec3 centre, double radius) {
  return std::min(std::tan(std::min(cap_of_sphere(eye.place, centre, radius).radius, 1.5)) / eye.height, 1.0);
}

struct Corona {
  double light = 0;
  double reach = 0;  ///< In radians. It is 0 if there is none.
};

/// It shows while a globe other than the visited one hides the sun.
Corona corona_of(const FarBody& sun, const Vantage& vantage) {
  constexpr double kLight = 5;
  Corona corona;
  for (const NearBody& body : vantage.around.bodies) {
    if (&body == &vantage.around.visited() || body.shape != NearBody::Shape::kGlobe) continue;
    const Cap cap = cap_of_sphere(vantage.eye.place, body.place, body.radius);
    const double hidden =
        smooth((cap.radius - angle_between(cap.centre, sun.direction)) / sun.angular_radius);
    if (kLight * hidden > corona.light)
      corona = {kLight * hidden, std::clamp(3.2 * cap.radius, 6 * sun.angular_radius, 0.42)};
  }
  return corona;
}

/// The width in pixels of the texels on which the bodies fit the frame's budget.
double texel_for_bodies(const Frame& frame, const Vantage& vantage) {
  const EyeProjection pixels(vantage.eye_for_bodies, frame.grid);
  double area = 0;
  for (const NearBody& body : vantage.around.bodies) {
    if (&body == &vantage.around.visited() && vantage.landed == 1 && !body.world.value().ringed()) continue;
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

std::vector<BodyDrawing> BodyPass::drawings_of(const Frame& frame, const Vantage& vantage, bool with_globe) {
  std::vector<BodyDrawing> drawings;
  for (const NearBody& body : vantage.around.bodies) {
    const Layer& layer = frame.scene.layers[body.layer];
    const bool has_globe = with_globe || &body != &vantage.around.visited();
    if (!layer.visible || layer.opacity == 0 || (!has_globe && !body.world.value().ringed())) continue;
    BodyDrawing drawing(frame, vantage, body, images_.of(layer));
    if (!has_globe) drawing.drop_globe();
    // A live frame does not wait for the shader of a speck.
    const bool is_speck = radius_on_screen(vantage.eye, body.place, body.sight_radius) < 0.02;
    if (!frame.live() || !is_speck || drawing.prepare(shaders_, vantage.format_for(frame)))
      drawings.push_back(drawing);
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

glm::vec3 BodyPass::share_of_sun(const FarBody& sun, const Vantage& vantage,
                                 std::span<const BodyDrawing> drawings, GLenum format) {
  const SunPicture picture(vantage.eye_for_bodies, sun);
  const EyeProjection projection(picture.eye, picture.grid);
  bool is_shaded = false;
  for (const BodyDrawing& drawing : drawings) {
    if (projection.boxes_around(drawing.body.place, drawing.body.sight_radius).empty()) continue;
    if (glm::dot(drawing.body.place - picture.eye.place, sun.direction) < -drawing.body.sight_radius)
      continue;
    if (!std::exchange(is_shaded, true)) {
      shadow_.reshape(picture.grid.size, format);
      gl::clear_piece(shadow_.canvas(), {1, 1, 1, 1});
    }
    const gl::Program& program = drawing.use(shaders_, glsl::kDrawsShadow);
    projection.send(program, drawing.axes);
    drawing.draw(program, shadow_.canvas());
  }
  return is_shaded ? picture.read_mean() : glm::vec3(1);
}

void BodyPass::paint_sun(const Frame& frame, const EyeProjection& projection, const FarBody& sun,
                         glm::vec3 share, const Vantage& vantage) {
  // In linear light, the disc lights a white surface as brightly as the shaders of worlds do. On a screen
  // anything over white looks the same, and so much light would only give it a jagged edge.
  constexpr double kLitWhite = 2, kBrightestShown = 60;
  const double radiance = frame.shot.output == Output::kLinear
                              ? kLitWhite / (sun.angular_radius * sun.angular_radius)
                              : kBrightestShown;
  const glm::vec3 color = (share + 1e-6F) / (std::max({share.r, share.g, share.b}) + 1e-6F);
  const gl::Program& program = shaders_.screen("visiting/sun_disc.frag");
  const Corona corona = corona_of(sun, vantage);
  for (const gl::Canvas& box :
       projection.boxes_around({sun.direction, std::max(sun.angular_radius, corona.reach)})) {
    projection.send(program, glm::dmat3(1));
    program.set("toward", glm::vec3(sun.direction));
    program.set("radius", sun.angular_radius);
    program.set("radiance", float(vantage.land_exposure * radiance) * color * sun.light);
    program.set("corona", float(corona.light) * glm::mix(sun.light, glm::vec3(0.85, 0.92, 1), 0.6F));
    program.set("across", glm::vec3(glm::normalize(glm::cross(sun.direction, {0.1, 1, 0.2}))));
    program.set("reach", corona.reach);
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
  if (!frame.moving() || !drawing.has_globe || vantage.budget.map_texels == 0 ||
      radius < least_texels * sheet_.grid().step)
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

std::vector<glm::vec3> BodyPass::sun_shares(const Frame& frame, const Vantage& vantage, bool past_globe) {
  const std::vector<BodyDrawing> drawings = drawings_of(frame, vantage, past_globe);
  std::vector<glm::vec3> shares;
  shares.reserve(vantage.around.suns.size());
  for (const FarBody& sun : vantage.around.suns)
    shares.push_back(share_of_sun(sun, vantage, drawings, vantage.format_for(frame)));
  return shares;
}

void BodyPass::paint(const Frame& frame, const Vantage& vantage, std::span<const glm::vec3> sun_shares) {
  const GLenum format = vantage.format_for(frame);
  const std::vector<BodyDrawing> drawings = drawings_of(frame, vantage, vantage.landed < 1);
  is_refining_ = false;
  sheet_.start(coarse_grid(frame, frame.moving() ? texel_for_bodies(frame, vantage) : 1), format);
  for (size_t index = 0; index < sun_shares.size(); ++index)
    paint_sun(frame, {vantage.eye, sheet_.grid(), frame.ray_map}, vantage.around.suns[index],
              sun_shares[index], vantage);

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
