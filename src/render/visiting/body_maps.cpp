#include "render/visiting/body_maps.hpp"

#include <climits>

#include "sights/sight_kind.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

// No side is a power of two, for which a software renderer would compile the shader again.
constexpr std::array kMapSides{120, 280, 480, 736, 1248};
constexpr int kFadingFrames = 6;
/// How many times finer a map must be to be worth painting before the finest.
constexpr double kGainOfAStep = 2.2;
constexpr int kRingMapWidth = 2000;

/// Axes whose z is `focus`.
glm::dmat3 axes_around(glm::dvec3 focus) {
  const glm::dvec3 x =
      glm::normalize(glm::cross(std::abs(focus.y) < 0.9 ? glm::dvec3(0, 1, 0) : glm::dvec3(1, 0, 0), focus));
  return {x, glm::cross(focus, x), focus};
}

/// The nearest ground that is well within the picture, from the body's centre.
glm::dvec3 ground_in_view(const Eye& eye, const NearBody& body) {
  const glm::dvec3 down = glm::normalize(body.place - eye.place);
  const double angle = angle_between(eye.ahead(), down),
               limb = cap_of_sphere(eye.place, body.place, body.radius).radius;
  const double aimed = std::clamp(angle - 0.3 * eye.height, 0.0, 0.95 * limb);
  const glm::dvec3 ray =
      aimed > 0 ? std::cos(aimed) * down +
                      std::sin(aimed) * glm::normalize(eye.ahead() - down * glm::dot(eye.ahead(), down))
                : down;
  return eye.hit(ray, body.place, body.radius).value_or(body.place - down * body.radius) - body.place;
}

}  // namespace

bool BodyMaps::Plan::serves(const Plan& wanted) const {
  return side >= wanted.side && time == wanted.time && glm::distance(focus, wanted.focus) < 0.02 * fovea &&
         glm::distance(eye, wanted.eye) < 0.02 * glm::length(eye);
}

// This follows from_surface_map.
double BodyMaps::Plan::texel_at(glm::dvec3 ground) const {
  const double chord = glm::distance(focus, ground);
  return 4 * (chord + fovea) * (chord + fovea) / (fovea * (2 + fovea) * side);
}

BodyMaps::Plan BodyMaps::plan_for(const Frame& frame, const Vantage& vantage, const NearBody& body,
                                  double pixels) {
  constexpr double kWidestFovea = 2.5;
  const glm::dvec3 ground = ground_in_view(vantage.eye, body);
  Plan plan{.focus = glm::normalize(ground) * body.ground,
            .eye = vantage.eye.place - body.place,
            .time = frame.time};
  const double span = glm::distance(plan.eye, ground) / body.radius * vantage.eye.height;
  plan.fovea = std::clamp(1.5 * span, 0.012, kWidestFovea);
  plan.surroundings_fovea = std::min(0.9, 0.4 * glm::length(plan.eye) / body.sight_radius);
  const int most = kMapSides[frame.sharp() ? 4 : 3];
  plan.side = *std::find_if(kMapSides.begin(), kMapSides.end(),
                            [&](int side) { return side == most || side > 2.6 * pixels; });
  return plan;
}

void BodyMaps::start(Key& key, const Plan& plan, const BodyDrawing& drawing, GLenum format) {
  using enum NearBody::Shape;
  key.plan = plan;
  key.drawing = drawing;
  key.rows_done = 0;
  const NearBody::Shape shape = drawing.body.shape;
  key.surface.reshape(glm::ivec2(shape == kGlow   ? 3
                                 : shape == kLump ? plan.side * 2 / 3 + 1
                                                  : plan.side),
                      format);
  key.surroundings.reshape(shape == kGlobe  ? glm::ivec2(kRingMapWidth, int(glsl::kRingMapRows))
                           : shape == kLump ? glm::ivec2(3)
                                            : glm::ivec2(plan.side * 3 / 4),
                           format);
}

int BodyMaps::paint(Shaders& shaders, Key& key, int texels) {
  const BodyDrawing& drawing = key.drawing.value();
  // A lump's shader marches rays, which takes several times as long.
  const int cost = drawing.body.shape == NearBody::Shape::kLump ? 3 : 1;
  int spent = 0;
  while (spent < texels && key.rows_done < key.rows()) {
    const bool is_surface = key.rows_done < key.surface.size().y;
    const gl::Target& map = is_surface ? key.surface : key.surroundings;
    const int first = key.rows_done - (is_surface ? 0 : key.surface.size().y), side = map.size().x;
    // Only the disc within the square is used.
    const double nearest = std::max(std::abs(2.0 * first / map.size().y - 1) - 0.15, 0.0);
    const int width =
        map.size().y == side ? std::min(int(side * std::sqrt(1 - nearest * nearest)) + 4, side) : side;
    // A software renderer shades squares of four rows, so fewer would take as long.
    const int affordable = ((texels - spent) / (cost * width) + 3) / 4 * 4;
    const int rows = std::min({std::max(affordable, 4), std::max(side / 56, 1) * 4, map.size().y - first});
    const gl::Canvas piece{map.canvas().framebuffer, {width, rows}, {(side - width) / 2, first}};
    gl::clear_piece({piece.framebuffer, {side, rows}, {0, first}}, {0, 0, 0, 1});

    const gl::Program& program =
        drawing.use(shaders, is_surface ? glsl::kDrawsSurfaceMap : glsl::kDrawsSurroundingsMap);
    const glm::dmat3 axes = drawing.body.ground * axes_around(key.plan.focus);
    const Grid grid{glm::dvec2(-side / 2.0), 2.0 / side, map.size()};
    EyeProjection({.axes = {axes[0], axes[1], -axes[2]}}, grid).send(program, drawing.axes);
    program.set("fovea", is_surface ? key.plan.fovea : key.plan.surroundings_fovea);
    drawing.draw(program, piece);
    key.rows_done += rows;
    spent += cost * width * rows;
  }
  return spent;
}

void BodyMaps::start_next(const Frame& frame, const Vantage& vantage, const BodyDrawing& now, Plan plan,
                          int texels) {
  constexpr double kOldest = 1.2;  // In the seconds of a body at its usual rate of motion.
  const double motion = motion_of(frame.scene.layers[now.body.layer]);
  const auto frames_for = [&](int side) { return 0.85 * side * side / std::max(texels, 1) + kFadingFrames; };
  // Maps get finer in steps, since a coarse one is done sooner. They stay coarse while time runs so fast that
  // a fine one would be out of date.
  const int wanted = plan.side;
  for (const int side : kMapSides) {
    const bool is_timely = frames_for(side) * std::abs(seconds_a_frame_) * motion < kOldest;
    if (side != kMapSides[0] && (side > wanted || !is_timely)) break;
    plan.side = side;
    if (side > kMapSides[0] && kGainOfAStep * plan.texel_at(plan.focus) < shown_.plan.texel_at(plan.focus))
      break;
  }
  // It is lit for the middle of the time that it will be on show.
  Scene then = frame.scene;
  then.time += std::clamp(1.5 * frames_for(plan.side) * seconds_a_frame_, -2 * kOldest, 2 * kOldest);
  const std::optional<Neighbourhood> later =
      then.time != frame.time && !then.loop ? Neighbourhood::around(then) : std::nullopt;
  NearBody body = later ? *later->find(now.body.address) : now.body;
  body.place = now.body.place;
  start(next_, plan, BodyDrawing(frame, vantage, body, now.image), vantage.budget.format);
}

int BodyMaps::update(Shaders& shaders, const Frame& frame, const Vantage& vantage, const BodyDrawing& now,
                     double pixels, int texels) {
  constexpr double kLongestLag = 6;
  const Layer& layer = frame.scene.layers[now.body.layer];
  Plan wanted = plan_for(frame, vantage, now.body, pixels);
  if (!layer.bodies_move()) wanted.time = 0;
  const double step = wanted.time - std::exchange(last_time_, wanted.time);
  if (step != 0 || !frame.sharp()) seconds_a_frame_ = step;

  int spent = 0;
  // A map that was painted from low down has next to nothing of the ground that a climb brings into view.
  if (!shown_.drawing || layer_ != frame.key_of(layer) || wanted.fovea > 10 * shown_.plan.fovea ||
      std::abs(wanted.time - shown_.plan.time) * motion_of(layer) > kLongestLag) {
    layer_ = frame.key_of(layer);
    Plan first = wanted;
    // An edit comes in every frame while a slider is dragged. A handover comes once, and must not look
    // blurred.
    first.side = std::min(wanted.side, kMapSides[frame.scene.handover < 1 ? 2 : 1]);
    start(shown_, first, now, vantage.budget.format);
    spent = paint(shaders, shown_, INT_MAX / 2);
    next_.drawing.reset();
    frames_faded_ = 0;
    seconds_a_frame_ = 0;
  } else if (!next_.drawing || next_.rows_done < next_.rows()) {
    // A map that the camera has left far behind is not worth finishing.
    if (next_.drawing && next_.plan.side > kMapSides[2] &&
        next_.plan.texel_at(wanted.focus) > 6 * wanted.texel_at(wanted.focus))
      next_.drawing.reset();
    if (!next_.drawing && !shown_.plan.serves(wanted))
      start_next(frame, vantage, now, wanted, std::max(texels, vantage.budget.map_texels / 2));
    if (next_.drawing) spent = paint(shaders, next_, texels);
  } else if (++frames_faded_ == kFadingFrames) {
    std::swap(shown_, next_);
    next_.drawing.reset();
    frames_faded_ = 0;
  }
  is_refining_ = shown_.plan.side < wanted.side && seconds_a_frame_ == 0;
  return spent;
}

const gl::Program& BodyMaps::use(Shaders& shaders, const BodyDrawing& now) const {
  using enum NearBody::Shape;
  const NearBody::Shape shape = now.body.shape;
  const char* fragment = shape == kGlobe  ? "visiting/mapped_globe.frag"
                         : shape == kLump ? "visiting/mapped_lump.frag"
                                          : "visiting/mapped_sun.frag";
  const bool has_few_values = shape == kGlow || (shape == kGlobe && layer_.layer.worlds()->classic());
  const gl::Program& program =
      now.use(shaders, glsl::kDrawsPicture, fragment, define_if(has_few_values, "FEW_VALUES"));
  const Key& second = frames_faded_ > 0 ? next_ : shown_;
  const auto to_map = [&](const Key& key) {
    return glm::mat3(glm::transpose(now.body.ground * axes_around(key.plan.focus)) * now.axes);
  };
  program.set_texture("image", 0, shown_.surface.texture());
  program.set_texture("second_image", 1, second.surface.texture());
  program.set_texture("surroundings", RayMap::kUnit + 1, shown_.surroundings.texture());
  program.set_texture("second_surroundings", RayMap::kUnit + 2, second.surroundings.texture());
  program.set("to_map", to_map(shown_));
  program.set("to_second_map", to_map(second));
  program.set("foveas", glm::vec4(shown_.plan.fovea, second.plan.fovea, shown_.plan.surroundings_fovea,
                                  second.plan.surroundings_fovea));
  program.set("fade", double(frames_faded_) / kFadingFrames);
  return program;
}

}  // namespace sky
