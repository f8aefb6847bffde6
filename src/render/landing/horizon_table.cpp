#include "render/landing/horizon_table.hpp"

namespace sky {
namespace {

double rise_of(glm::dvec3 local) { return local.z / (std::abs(local.z) + std::hypot(local.x, local.y)); }

}  // namespace

void HorizonTable::clear() {
  span_ = {};
  holds_bounds_of_.reset();
  if (table_.size().x == 0) table_.reshape({3, 3}, GL_R32F, gl::Sampling::kNearest);
}

void HorizonTable::fill_with_bounds(Shaders& shaders, const LandDrawing& drawing,
                                    const Standpoint& standpoint) {
  constexpr int kHeadings = 1200, kRises = 500;
  const std::pair wanted(standpoint, drawing.land().ground);
  if (holds_bounds_of_ == wanted) return;
  span_ = {0,
           1.0 / kHeadings,
           -1,
           2.0 / kRises,
           kHeadings + 1,
           kRises + 1,
           0.024,
           0.012 * drawing.land().steepest};
  fill(shaders, drawing, standpoint);
  holds_bounds_of_ = wanted;
}

bool HorizonTable::fill_for(Shaders& shaders, const LandDrawing& drawing, const Standpoint& standpoint,
                            const EyeProjection& projection) {
  constexpr double kSteepest = -0.56;
  clear();
  const glm::dmat3 axes = standpoint.axes();
  const glm::dvec3 ahead = projection.eye().ahead() * axes;
  const double middle = degrees_of({ahead.y, ahead.x}) / 360;
  Rect range{glm::dvec2(INFINITY), glm::dvec2(-INFINITY)};
  for (const double x : {-1, 0, 1}) {
    for (const double y : {-1, 0, 1}) {
      const glm::dvec3 ray = projection.eye().ray(glm::dvec2(x, y) * projection.grid().rect().high) * axes;
      const glm::dvec2 place(std::remainder(degrees_of({ray.y, ray.x}) / 360 - middle, 1), rise_of(ray));
      range = {glm::min(range.low, place), glm::max(range.high, place)};
    }
  }
  if (range.low.y < kSteepest || range.high.x - range.low.x > 0.42) return false;
  const double texel = projection.grid().step * projection.angle_of_unit();
  range.high.y = std::min(range.high.y, -kSteepest);
  span_ = {.heading_step = texel / kTurn,
           .rise = range.low.y - texel,
           .rise_step = 0.5 * texel,
           .doublings = 0.036};
  span_.heading = (std::floor((middle + range.low.x) / span_.heading_step) - 2) * span_.heading_step;
  span_.rows = int((range.high.x - range.low.x) / span_.heading_step) + 6;
  span_.columns = int(std::max(range.high.y - range.low.y, 0.0) / span_.rise_step) + 6;
  // A software renderer would compile another shader for a side that is a power of two.
  span_.rows |= 1;
  span_.columns |= 1;
  fill(shaders, drawing, standpoint);
  return true;
}

void HorizonTable::fill(Shaders& shaders, const LandDrawing& drawing, const Standpoint& standpoint) {
  constexpr double kNoGround = 1e5;
  const double radius = glsl::kLandRadius;
  const Land& land = drawing.land();
  const double to_horizons =
      std::sqrt(2 * radius * land.highest) +
      std::sqrt(2 * radius * (std::abs(standpoint.height) + (land.has_sea ? 0 : land.highest)));
  const double farthest =
      std::min(1.3 * to_horizons, 0.7 * standpoint.clipmap->reach_of(Clipmap::kLevels - 1));
  // The distances are fixed to the ground's scale, so that they stay the same as the eye comes down.
  const double nearest = std::exp2(
      std::floor(std::log2((span_.margin > 0 ? 0.2 : 0.4) * standpoint.clearance) / span_.doublings) *
      span_.doublings);
  const int texels = std::max(int(std::log2(farthest / nearest) / span_.doublings / 4), 0) + 2;
  const size_t samples = size_t{4} * size_t(texels), columns = size_t(span_.columns);
  axes_ = standpoint.axes();

  profiles_.reshape(gl::size_to_reserve(profiles_.size(), {texels, span_.rows}), GL_RGBA32F,
                    gl::Sampling::kNearest);
  const gl::Program& program = standpoint.use(shaders, drawing, "landing/profile.frag", "");
  program.set("local_axes", glm::mat3(axes_));
  program.set("headings", glm::vec2(span_.heading, span_.heading_step));
  program.set("distances", glm::vec2(nearest, span_.doublings));
  gl::Canvas{profiles_.canvas().framebuffer, {texels, span_.rows}}.bind();
  shaders.draw_screen();
  heights_.resize(samples * size_t(span_.rows));
  glReadPixels(0, 0, texels, span_.rows, GL_RGBA, GL_FLOAT, heights_.data());

  // For each distance: the sine and the cosine of its angle around the globe, and where the sea lies from the
  // eye.
  std::vector<glm::vec4> along(samples);
  for (size_t index = 0; index < samples; ++index) {
    const double tangent = nearest * std::exp2(double(index) * span_.doublings) / (2 * radius);
    const double sine = 2 * tangent / (1 + tangent * tangent);
    along[index] = {sine, 1 - sine * tangent, radius * sine, -radius * sine * tangent - standpoint.height};
  }
  const float lowest = land.has_sea ? 0 : -INFINITY, columns_a_rise = float(1 / span_.rise_step);
  const bool is_bound = span_.margin > 0;
  distances_.resize(columns * size_t(span_.rows));
  for (size_t row = 0; row < size_t(span_.rows); ++row) {
    float* const found = &distances_[row * columns];
    size_t column = 1;
    glm::vec2 last(-1, is_bound ? 0 : standpoint.clearance);  // The rise and the distance of the last sample.
    float skyline = -1;
    for (size_t index = 0; index < samples; ++index) {
      const glm::vec2 offset = glm::vec2(along[index].z, along[index].w) +
                               std::max(heights_[row * samples + index], lowest) * glm::vec2(along[index]);
      const glm::vec2 own(offset.y / (std::abs(offset.y) + offset.x) + float(span_.margin),
                          glm::length(offset));
      skyline = std::max(skyline, own.x);
      const float end = (own.x - float(span_.rise)) * columns_a_rise + (is_bound ? 1.0F : 0.5F);
      for (; column < columns && float(column) <= end; ++column) {
        const float share =
            is_bound ? 0 : 1 - (end - float(column)) / std::max((own.x - last.x) * columns_a_rise, 1e-6F);
        found[column] =
            is_bound ? 0.9F * std::min(last.y, own.y) : std::lerp(last.y, own.y, std::max(share, 0.0F));
      }
      last = own;
    }
    // Just over the skyline, a ray is partly covered by the ground there.
    std::fill(found + column, found + columns,
              is_bound || column == 1 ? float(kNoGround) : found[column - 1]);
    found[0] = skyline;
  }
  table_.reshape({span_.columns, span_.rows}, GL_R32F, gl::Sampling::kNearest);
  gl::bind_texture(0, table_.texture());
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, span_.columns, span_.rows, GL_RED, GL_FLOAT, distances_.data());
}

void HorizonTable::send(const gl::Program& program) const {
  program.set_texture("horizons", 1, table_.texture());
  program.set("local_axes", glm::mat3(axes_));
  program.set("headings", glm::vec2(span_.heading, span_.heading_step));
  program.set("rises", glm::vec2(span_.rise, span_.rise_step));
}

}  // namespace sky
