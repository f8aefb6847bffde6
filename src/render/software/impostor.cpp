#include "render/software/impostor.hpp"

#include <glm/mat2x2.hpp>
#include <glm/matrix.hpp>
#include <numbers>

#include "render/field/painter.hpp"

namespace sky {
namespace {

/// A key is resampled twice on its way to the screen, so its texels are this much finer than the frame's.
constexpr double kFinerKeys = 0.8;

/// In radians, how much farther a body has turned in `key` than in `shown`.
double turn_between(const SightShader& shown, const SightShader& key) {
  return 2 * std::numbers::pi * std::remainder(key.motion.turns - shown.motion.turns, 1.0);
}

/// From the points of a sight's shader to those of a key, which has the axes of the screen. A disc is turned
/// on by `angle` on the way.
glm::dmat2 from_shader_to_key(const SightShader& shader, double angle) {
  const glm::dmat2 to_screen(shader.axis, {-shader.axis.y, shader.axis.x});
  if (!shader.motion.flat) return to_screen;
  const double facing = shader.motion.pole.z;
  const double sine = std::sin(angle);
  return to_screen * glm::dmat2(std::cos(angle), sine * facing, -sine / facing, std::cos(angle));
}

}  // namespace

Impostor::Change Impostor::change_between(const Showing& earlier, const Showing& later) {
  const Sight& before = earlier.sight;
  const Sight& after = later.sight;
  if (before.radius == 0) return {};
  return {std::log2(after.radius / before.radius), after.clock.start - before.clock.start,
          after.clock.progress - before.clock.progress,
          before.centre / before.radius - after.centre / after.radius,
          std::remainder(later.shader.motion.turns - earlier.shader.motion.turns, 1.0)};
}

int Impostor::parts_for(const Change& change) const {
  // A sharp key has nine times the texels, so it is spread over more frames.
  const double most_parts = now_.sharp ? 40 : 20, usual_least_parts = now_.sharp ? 30 : 6;
  // How far two keys should be apart, and how far they may be at most.
  constexpr double kUsualDoublings = 0.2, kMostDoublings = 0.5;
  const double most_seconds = now_.sharp ? 1.5 : 1;
  // How far markings should move between two keys. Those on a globe are moved back into place.
  const double usual_texels = now_.shader.motion.globe > 0 ? 6 : 2;

  const double seconds =
      now_.motion * (std::abs(change.start) + now_.sight.clock.loop * std::abs(change.progress));
  const double texels = seconds * now_.shader.motion.speed * now_.sight.radius / now_.step;
  const int parts = KeySchedule::frames_between_keys({{texels, usual_texels, INFINITY},
                                                      {change.doublings, kUsualDoublings, kMostDoublings},
                                                      {seconds, most_seconds, most_seconds}},
                                                     usual_least_parts, most_parts);
  return parts < 3 ? 0 : parts;
}

Impostor::Showing Impostor::expected(const Change& change, double frames) const {
  Showing then = now_;
  Sight& sight = then.sight;
  sight.radius *= std::exp2(frames * change.doublings);
  sight.centre = (now_.sight.centre / now_.sight.radius - frames * change.slide) * sight.radius;
  sight.clock.start += frames * change.start;
  sight.clock.progress += frames * change.progress;
  then.shader.motion.turns += frames * change.turns;
  return then;
}

Grid Impostor::window_of(const Key& key, const Showing& showing) {
  const auto& [sight, shader, seen, step, motion, sharp] = showing;
  const double angle = turn_between(shader, key.shader);
  const glm::dmat2 to_key = from_shader_to_key(shader, angle) * glm::transpose(from_shader_to_key(shader, 0));
  std::optional<Rect> needed;
  for (const double x : {seen.low.x, seen.high.x}) {
    for (const double y : {seen.low.y, seen.high.y}) {
      const glm::dvec2 corner = to_key * (glm::dvec2(x, y) - sight.centre) / sight.radius;
      needed = needed.value_or(Rect{corner, corner}).joined({corner, corner});
    }
  }
  // A globe's ground is fetched from where it has turned to, and the body's rectangle reaches a little beyond
  // it.
  const Rect fetched = needed.value().grown(std::abs(angle) * shader.motion.globe);
  const glm::dvec2 box = box_around(shader.axis, shader.reach) + 2 * (step / sight.radius + key.step);
  return Grid::covering({glm::clamp(fetched.low, -box, box), glm::clamp(fetched.high, -box, box)}, key.step);
}

bool Impostor::is_coarse(const Key& key) const {
  constexpr double kCoarsest = 2;  // Over the size of the frame's texels.
  return key.step * now_.sight.radius >= kCoarsest * now_.step;
}

bool Impostor::can_show(const Key& key) const {
  // When frames turn sharp, the coarse keys stay on show until a finer one has been painted.
  return (now_.sharp || !is_coarse(key)) && key.texture.holds(window_of(key, now_).size);
}

void Impostor::start(Key& key, const SightKind& kind, const Sight& sight, double step,
                     double least_radius) const {
  constexpr double kRoomToSpare = 1.12;
  key.sight = sight;
  key.sight.centre = {0, 0};
  key.sight.presence = 1;
  key.values.clear();
  key.shader = kind.paint(key.sight, key.values);
  key.step = step;
  const glm::dvec2 whole = 2.0 * box_around(now_.shader.axis, now_.shader.reach) / step;
  const glm::dvec2 seen = kRoomToSpare * (now_.seen.high - now_.seen.low) / least_radius / step;
  // Sizes are rounded up, so that the texture seldom has to be made anew. They are never a power of two, for
  // which a software renderer would compile the shader again.
  constexpr int kRounding = 96;
  const glm::ivec2 capacity = (glm::ivec2(glm::min(whole, seen)) + 24 + kRounding) / kRounding * kRounding;
  key.texture.reset(capacity, GL_RGBA32F);
}

void Impostor::start_next(const SightKind& kind, const Change& change, int parts) {
  // The key is painted in the next `parts` frames, fades in over as many again, and then fades out.
  const double step = kFinerKeys * now_.step / expected(change, 1.5 * parts).sight.radius;
  const double least_radius =
      std::min(expected(change, parts).sight.radius, expected(change, 3 * parts).sight.radius);
  start(keys_[next_], kind, expected(change, 2 * parts - 1).sight, step, least_radius);
  schedule_.start(parts);
}

void Impostor::update(Shaders& shaders, SightBatch& batch, const SightKind& kind, const Showing& now,
                      SightBatch::Textures textures) {
  constexpr int kPartsOfFirstSharpKey = 8;
  const Change change = change_between(std::exchange(now_, now), now);
  const int usual_parts = parts_for(change);
  if (usual_parts == 0) return schedule_.start(0);
  if (serves() && schedule_.parts_left() == 0) {
    earlier_ = std::exchange(later_, next_);
    next_ = 3 - earlier_ - later_;
    start_next(kind, change,
               is_coarse(keys_[earlier_]) ? std::min(usual_parts, kPartsOfFirstSharpKey) : usual_parts);
  }
  if (!serves() || !can_show(keys_[earlier_]) || !can_show(keys_[later_])) {
    earlier_ = later_ = 0;
    next_ = 1;
    start(keys_[0], kind, now.sight, now.step / now.sight.radius,
          std::min(now.sight.radius, expected(change, 2 * usual_parts).sight.radius));
    start_next(kind, change, usual_parts);
  }

  const auto cover = [&](Key& key, const Grid& window) {
    key.field = key.texture.cover(window, {0, 0}, [&](const Grid& grid, const gl::Canvas& piece) {
      clear_field(piece);
      batch.add(key.sight, key.shader, key.values, {grid.first, grid.step * key.sight.radius, grid.size},
                piece, textures);
      batch.draw(shaders, piece);
      return piece;
    });
  };
  for (const size_t shown : {earlier_, later_}) cover(keys_[shown], window_of(keys_[shown], now));
  schedule_.advance();
  Grid part = window_of(keys_[next_], expected(change, schedule_.parts_left() + 1));
  // If the view has changed course so that the key is too small, `can_show` will find that out.
  const bool fits = keys_[next_].texture.holds(part.size);
  part.size.y = int(std::ceil(part.size.y * schedule_.share_done()));
  if (fits) cover(keys_[next_], part);
}

SightShader Impostor::describe(ShaderValues& values) const {
  const std::array<std::array<const char*, 4>, 2> names{
      {{"first_x", "first_y", "first_offset", "first_angle"},
       {"second_x", "second_y", "second_offset", "second_angle"}}};
  for (size_t index = 0; index < names.size(); ++index) {
    const Key& key = keys_[index == 0 ? earlier_ : later_];
    const glm::dvec2 size(glm::max(key.field.grid.size, 1));
    const double angle = turn_between(now_.shader, key.shader);
    const glm::dmat2 to_key = from_shader_to_key(now_.shader, angle);
    values.add(names[index][0], glm::vec2(to_key[0] / key.field.grid.step / size));
    values.add(names[index][1], glm::vec2(to_key[1] / key.field.grid.step / size));
    values.add(names[index][2], glm::vec2(-key.field.grid.first / size));
    values.add(names[index][3], angle);
  }
  values.add("share", schedule_.share_done());
  values.add("globe", now_.shader.motion.globe);
  values.add("pole", glm::vec3(now_.shader.motion.pole));
  return {"sights/impostor.frag", now_.shader.axis, now_.shader.reach};
}

void Impostor::add_to(SightBatch& batch, const Grid& grid, const gl::Canvas& piece) const {
  ShaderValues values;
  const SightShader shader = describe(values);
  batch.add(now_.sight, shader, values, grid, piece,
            {keys_[earlier_].field.texture, keys_[later_].field.texture});
}

void Impostor::prepare(Shaders& shaders, SightBatch& batch) {
  ShaderValues values;
  const SightShader shader = Impostor().describe(values);
  batch.prepare(shaders, shader, values, GL_RGBA32F, true);
}

}  // namespace sky
