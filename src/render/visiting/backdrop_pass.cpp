#include "render/visiting/backdrop_pass.hpp"

#include "render/field/painter.hpp"

namespace sky {
namespace {

bool faces_the_same_way(const Eye& one, const Eye& other) {
  constexpr double kRounding = 1e-7;
  return glm::distance(one.axes[0], other.axes[0]) + glm::distance(one.axes[1], other.axes[1]) +
             std::abs(one.height - other.height) <
         kRounding;
}

/// The share of a picture's width and height that a frame reaches to. It is infinite if the picture is too
/// coarse.
double reach_in(const SkyPicture& picture, const Frame& frame, const Vantage& vantage) {
  const double texel = vantage.eye.height * frame.grid.step * vantage.budget.sky_coarseness;
  if (!picture.eye || picture.eye->height / picture.texture.size().y > 1.1 * texel) return INFINITY;
  double reach = 0;
  for (const glm::dvec2 side : {glm::dvec2(-1, -1), {1, -1}, {-1, 1}, {1, 1}}) {
    const glm::dvec3 seen = picture.projection() * vantage.eye.ray(side * frame.grid.rect().high);
    reach =
        std::max(reach, seen.z > 0 ? 2 * std::max(std::abs(seen.x), std::abs(seen.y)) / seen.z : INFINITY);
  }
  return reach;
}

}  // namespace

void BackdropPass::set_sky(const SystemSky& sky, const std::optional<PlaceInGalaxy>& place) {
  painter_.set_sky(sky, place);
  drop_caches();
}

void BackdropPass::drop_caches() {
  cube_ = {};
  drop_idle_caches();
}

void BackdropPass::drop_idle_caches() {
  sheet_ = {};
  sharp_ = {};
  next_sharp_ = {};
  eye_of_sheet_.reset();
}

void BackdropPass::paint_sharp(const Frame& frame, const Vantage& vantage) {
  constexpr double kRoom = 1.2, kRenewedFrom = 0.9;
  if (reach_in(sharp_, frame, vantage) < kRenewedFrom) return;
  // It is a settled picture with larger pixels.
  if (reach_in(next_sharp_, frame, vantage) > 1) {
    const double texel = frame.grid.step * vantage.budget.sky_coarseness;
    const glm::ivec2 size = 2 * (glm::ivec2(kRoom * frame.grid.rect().high / texel) + 2);
    next_sharp_.texture.reshape(size, GL_RGBA16F);
    next_sharp_.eye = {vantage.eye.place, vantage.eye.axes, vantage.eye.height * size.y * texel};
    next_sharp_.rows_done = 0;
  }
  const glm::ivec2 size = next_sharp_.texture.size();
  const int rows =
      std::min(std::max(6 * vantage.budget.sky_texels / size.x / 4, 1) * 4, size.y - next_sharp_.rows_done);
  const gl::Canvas piece{
      next_sharp_.texture.canvas().framebuffer, {size.x, rows}, {0, next_sharp_.rows_done}};
  clear_field(piece);
  painter_.paint(EyeProjection(next_sharp_.eye.value(), {}).sphere_camera(), size, piece.corner, piece);
  if ((next_sharp_.rows_done += rows) < size.y) return;
  sharp_ = std::exchange(next_sharp_, {});
  eye_of_sheet_.reset();
}

void BackdropPass::paint(const Frame& frame, const Vantage& vantage) {
  gain_ = vantage.sky_gain();
  if (!frame.moving()) {
    eye_of_sheet_.reset();
    sheet_.start(frame.grid, frame.format());
    const glm::ivec2 corner(glm::round(frame.grid.first + glm::dvec2(frame.shot.size) / 2.0));
    // The pixels of pixel art are larger than those of the shot.
    Eye eye = vantage.eye;
    if (frame.ray_map == nullptr) eye.height *= frame.grid.step * frame.shot.size.y;
    return painter_.paint(EyeProjection(eye, frame.grid, frame.ray_map).sphere_camera(), frame.shot.size,
                          corner, sheet_.whole());
  }
  if (frame.sharp()) paint_sharp(frame, vantage);
  is_coarse_ = reach_in(sharp_, frame, vantage) > 1;
  if (is_coarse_) cube_.update(painter_, vantage.budget);
  const Grid fine = coarse_grid(frame, vantage.budget.sky_coarseness);
  // A camera that only comes down keeps facing one way.
  if (!is_coarse_ && eye_of_sheet_ && faces_the_same_way(*eye_of_sheet_, vantage.eye) &&
      sheet_.grid() == fine)
    return;
  const bool is_fine = frame.sharp() && !is_coarse_;
  eye_of_sheet_ = is_fine ? std::optional(vantage.eye) : std::nullopt;
  sheet_.start(is_fine ? fine
                       : coarse_grid(frame, std::max(vantage.coarseness, kUsualCoarseness) *
                                                vantage.budget.sky_coarseness),
               vantage.budget.format);
  cube_.draw(shaders_, {vantage.eye, sheet_.grid()}, sharp_, sheet_.whole());
}

}  // namespace sky
