#include "render/landing/clipmap.hpp"

namespace sky {
namespace {

constexpr int kMostRowsABake = 128;

glm::ivec2 wrapped_texel(glm::ivec2 texel, int side) { return (texel % side + side) % side; }

std::vector<glm::vec4> read_floats(const gl::Target& target, glm::ivec2 corner, glm::ivec2 size) {
  std::vector<glm::vec4> texels(size_t(size.x) * size_t(size.y));
  target.canvas().bind();
  glReadPixels(corner.x, corner.y, size.x, size.y, GL_RGBA, GL_FLOAT, texels.data());
  return texels;
}

}  // namespace

void Clipmap::update(Shaders& shaders, const LandDrawing& drawing, glm::dvec3 up, int finest,
                     std::optional<int> texels) {
  constexpr int kCostOfBase = 5;  // Over that of another level's texel.
  if (!gl::capabilities().draws_floats)
    throw Failure("this graphics driver cannot draw into full floats, which a landscape needs");
  const Land& land = drawing.land();
  if (std::exchange(ground_, land.ground) != land.ground || chart_ != GroundChart(up)) clear();
  chart_ = GroundChart(up);
  finest_octave_ = land.finest_octave;
  base_levels_ = land.base_levels;
  reliefs_.reshape(glm::ivec2(4 * (side_ + 1)), GL_RGBA32F,
                   filters_heights() ? gl::Sampling::kSmooth : gl::Sampling::kNearest);
  for (gl::Target* atlas : {&soils_, &traits_}) atlas->reshape(glm::ivec2(4, 2) * (side_ + 1), GL_RGBA8);

  int left = texels.value_or(INT_MAX);
  for (ready_ = kLevels; ready_ > finest; --ready_) {
    const int level = ready_ - 1, cost = level >= first_base_level() ? kCostOfBase : 1;
    const glm::ivec2 middle =
        glm::ivec2(glm::round(chart_.place_of(up) / (texel_of(level) * stride()))) * stride();
    const Span window{middle - side_ / 2, middle + side_ / 2};
    Span& held = levels_[size_t(level)];
    if (!texels && held != window) std::fill_n(levels_.begin(), ready_, Span());
    held = held.within(window);
    if (held.size().x == 0 || held.size().y == 0) held = {window.low, {window.high.x, window.low.y}};
    // It grows toward each side in turn.
    for (int side = 0; side < 4 && left > 0; side += side % 2 == 0
                                                         ? held.low[side / 2] == window.low[side / 2]
                                                         : held.high[side / 2] == window.high[side / 2]) {
      const int axis = side / 2, length = std::max(held.size()[1 - axis], 1);
      const int lines = std::clamp(left / (cost * length) / 4 * 4, 4, kMostRowsABake);
      Span part = held;
      if (side % 2 == 0) {
        part.high[axis] = held.low[axis];
        part.low[axis] = held.low[axis] = std::max(window.low[axis], held.low[axis] - lines);
      } else {
        part.low[axis] = held.high[axis];
        part.high[axis] = held.high[axis] = std::min(window.high[axis], held.high[axis] + lines);
      }
      if (part.size().x * part.size().y > 0) bake(shaders, drawing, level, window, part);
      left -= cost * part.size().x * part.size().y;
    }
    if (held != window) break;
  }
}

void Clipmap::bake(Shaders& shaders, const LandDrawing& drawing, int level, const Span& window,
                   const Span& part) {
  const bool is_base = level >= first_base_level();
  const double texel = texel_of(level);
  const glm::ivec2 middle = window.low + side_ / 2;
  const glm::dvec2 origin = glm::dvec2(middle) * texel, first = glm::dvec2(part.low - middle) * texel;
  for (gl::Target* target : {&globe_map_, &baked_relief_})
    target->reshape(glm::ivec2(side_ + 1), GL_RGBA32F, gl::Sampling::kNearest);
  baked_bytes_.reshape(glm::ivec2(side_ + 1), GL_RGBA8);
  if (is_base)
    drawing.draw_globe_map(shaders, chart_, origin, first, texel,
                           {globe_map_.canvas().framebuffer, part.size()});

  const gl::Program& program =
      drawing.use(shaders, nullptr, "#define BAKES\n" + define_if(is_base, "BASE"), chart_, origin);
  send(program, origin);
  program.set_texture("globe_map", 0, globe_map_.texture());
  program.set("level", level);
  program.set("first_place", glm::vec2(first));
  const auto bake_into = [&](int baked, const gl::Target& piece, const gl::Target& atlas, glm::ivec2 slot) {
    program.set("baked", baked);
    gl::Canvas{piece.canvas().framebuffer, part.size()}.bind();
    shaders.draw_screen();
    store(part, piece, atlas, slot);
  };
  bake_into(glsl::kBakesRelief, baked_relief_, reliefs_, slot_of(level));
  if (!is_base) return;
  bake_into(glsl::kBakesSoil, baked_bytes_, soils_, slot_of(level - 8));
  bake_into(glsl::kBakesTraits, baked_bytes_, traits_, slot_of(level - 8));
}

/// A slot's last row and column repeat its first, for filtering.
void Clipmap::store(const Span& part, const gl::Target& from, const gl::Target& atlas,
                    glm::ivec2 slot) const {
  for (const int x : {-side_, 0, side_}) {
    for (const int y : {-side_, 0, side_}) {
      const glm::ivec2 low = wrapped_texel(part.low, side_) + glm::ivec2(x, y);
      const Span piece = Span{low, low + part.size()}.within({{0, 0}, glm::ivec2(side_ + 1)});
      if (piece.size().x * piece.size().y == 0) continue;
      gl::copy_pixels({from.canvas().framebuffer, piece.size(), piece.low - low},
                      {atlas.canvas().framebuffer, piece.size(), slot + piece.low});
    }
  }
}

void Clipmap::send(const gl::Program& program, glm::dvec2 origin) const {
  std::array<glm::vec4, kLevels> levels{};
  for (int level = 0; level < kLevels; ++level)
    levels[size_t(level)] = {glm::mod(origin / texel_of(level) - 0.5, double(side_)), slot_of(level)};
  program.set("levels", levels);
  program.set("level_side", double(side_));
  program.set("level_reach", reach_of(0));
  program.set("finest_octave", finest_octave_);
  program.set("first_base_level", first_base_level());
  program.set_texture("reliefs", 3, reliefs_.texture());
  program.set_texture("soils", 4, soils_.texture());
  program.set_texture("traits", 5, traits_.texture());
}

double Clipmap::height_at(glm::dvec2 place, double level) const {
  level = std::clamp(level, 0.0, kLevels - 0.001);
  const glm::dvec2 texel = place / texel_of(std::floor(level)) - 0.5;
  const glm::vec2 share(glm::fract(texel));
  const std::vector<glm::vec4> around = read_floats(
      reliefs_, slot_of(int(level)) + wrapped_texel(glm::ivec2(glm::floor(texel)), side_), {2, 2});
  const glm::vec4 relief =
      glm::mix(glm::mix(around[0], around[1], share.x), glm::mix(around[2], around[3], share.x), share.y);
  return std::lerp(relief.x, relief.y, float(smooth((glm::fract(level) - 0.4) / 0.6)));
}

std::vector<float> Clipmap::heights_of(int level, glm::dvec2& first) const {
  const glm::ivec2 low = levels_[size_t(level)].low;
  const std::vector<glm::vec4> texels = read_floats(reliefs_, slot_of(level), glm::ivec2(side_));
  std::vector<float> heights;
  for (int y = 0; y < side_; ++y) {
    for (int x = 0; x < side_; ++x) {
      const glm::ivec2 at = wrapped_texel(low + glm::ivec2(x, y), side_);
      heights.push_back(texels[size_t(at.y) * size_t(side_) + size_t(at.x)].x);
    }
  }
  first = (glm::dvec2(low) + 0.5) * texel_of(level);
  return heights;
}

}  // namespace sky
