#include "render/visiting/backdrop_pass.hpp"

namespace sky {
namespace {

bool faces_the_same_way(const Eye& one, const Eye& other) {
  constexpr double kRounding = 1e-7;
  return glm::distance(one.axes[0], other.axes[0]) + glm::distance(one.axes[1], other.axes[1]) +
             std::abs(one.height - other.height) <
         kRounding;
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
  sharp_eye_.reset();
}

bool BackdropPass::paint_sharp(const Frame& frame, const Vantage& vantage) {
  // It is a settled picture with larger pixels, and a margin for filtering.
  const double texel = frame.grid.step * vantage.budget.sky_coarseness;
  const glm::ivec2 size = 2 * (glm::ivec2(frame.grid.rect().high / texel) + 2);
  if (!sharp_eye_ || !faces_the_same_way(*sharp_eye_, vantage.eye) || sharp_pixels_ != frame.grid) {
    sharp_eye_ = vantage.eye;
    sharp_pixels_ = frame.grid;
    sharp_rows_ = 0;
    sharp_.start({-glm::dvec2(size / 2), texel, size}, vantage.budget.format);
  }
  if (sharp_rows_ == size.y) return true;
  Eye eye = *sharp_eye_;
  eye.height *= size.y * texel;
  const int rows =
      std::min(std::max(6 * vantage.budget.sky_texels / size.x / 4, 1) * 4, size.y - sharp_rows_);
  painter_.paint(EyeProjection(eye, {}).sphere_camera(), size, {0, sharp_rows_},
                 sharp_.piece({0, {size.x, rows}, {0, sharp_rows_}}));
  sharp_rows_ += rows;
  return sharp_rows_ == size.y;
}

void BackdropPass::paint(const Frame& frame, const Vantage& vantage) {
  gain_ = vantage.sky_gain();
  shown_ = &sheet_;
  if (!frame.moving()) {
    sheet_.start(frame.grid, frame.format());
    const glm::ivec2 corner(glm::round(frame.grid.first + glm::dvec2(frame.shot.size) / 2.0));
    // The pixels of pixel art are larger than those of the shot.
    Eye eye = vantage.eye;
    if (frame.ray_map == nullptr) eye.height *= frame.grid.step * frame.shot.size.y;
    return painter_.paint(EyeProjection(eye, frame.grid, frame.ray_map).sphere_camera(), frame.shot.size,
                          corner, sheet_.whole());
  }
  // A camera that only comes down keeps facing one way.
  const bool has_sharp = sharp_eye_ && sharp_rows_ == sharp_.grid().size.y &&
                         faces_the_same_way(*sharp_eye_, vantage.eye) && sharp_pixels_ == frame.grid;
  if (has_sharp || (frame.sharp() && paint_sharp(frame, vantage))) shown_ = &sharp_;
  if (!frame.sharp() || shown_ == &sheet_) cube_.update(painter_, vantage.budget);
  if (shown_ == &sharp_) return;
  sheet_.start(
      coarse_grid(frame, std::max(vantage.coarseness, kUsualCoarseness) * vantage.budget.sky_coarseness),
      vantage.budget.format);
  cube_.draw(shaders_, {vantage.eye, sheet_.grid()}, sheet_.whole());
}

}  // namespace sky
