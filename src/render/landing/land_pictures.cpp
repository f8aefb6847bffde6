#include "render/landing/land_pictures.hpp"

namespace sky {
namespace {

constexpr int kLandFadingFrames = 8;

double pixels_of(const Frame& frame) { return double(frame.grid.size.x) * frame.grid.size.y; }

/// The width of a moving frame's texels, in pixels. It changes in steps, since each change makes the field
/// anew.
double coarse_texel(const LandPictures::Wish& wish) {
  const double fitting = std::sqrt(pixels_of(wish.frame) / wish.budget.land_texels);
  const double coarseness = wish.frame.sharp() ? 1 : wish.coarseness / kUsualCoarseness;
  return std::ceil(2 * std::max(fitting, 1.5) * coarseness - 0.2) / 2;
}

bool is_same_direction(const Eye& one, const Eye& other) {
  return glm::distance(one.axes[0], other.axes[0]) + glm::distance(one.axes[1], other.axes[1]) < 1e-7 &&
         one.height == other.height;
}

}  // namespace

glm::dmat3 LandPictures::Picture::projection() const {
  const Rect rect = sheet.grid().rect();
  glm::dmat3 centred = picture_projection({eye.place, eye.axes, eye.height * (rect.high.y - rect.low.y)},
                                          rect.high - rect.low);
  // A grid's middle need not be that of the view.
  const glm::dvec2 middle = (rect.low + rect.high) / (2.0 * (rect.high - rect.low));
  return glm::dmat3(1, 0, 0, 0, 1, 0, -middle.x, -middle.y, 1) * centred;
}

void LandPictures::start(Picture& picture, const Wish& wish, double texel, GLenum format) {
  picture.sheet.start(coarse_grid(wish.frame, texel), format);
  picture.eye = wish.eye;
  picture.time = wish.frame.time;
  picture.texel = texel;
  picture.has_detail = false;
}

void LandPictures::paint_anew(LandPainter& painter, const LandMoment& now, const Wish& wish) {
  start(shown_, wish, coarse_texel(wish), wish.frame.moving() ? wish.budget.format : wish.frame.format());
  painter.paint(*shaders_, now, {wish.eye, shown_.sheet.grid(), wish.frame.ray_map}, wish.request,
                shown_.sheet.whole());
  other_ = {};
  is_turning_ = false;
}

void LandPictures::turn(LandPainter& painter, const LandMoment& now, const Wish& wish) {
  constexpr double kWidestTurn = 0.16;  // In view heights. Each new earlier picture is a little more blurred.
  if (!is_turning_ || glm::distance(other_.eye.ahead(), shown_.eye.ahead()) > kWidestTurn * wish.eye.height) {
    const double time = is_turning_ ? wish.frame.time : shown_.time;
    std::swap(shown_, other_);
    other_.time = time;
  }
  is_turning_ = true;
  const Grid coarse = coarse_grid(wish.frame, std::max(0.8 * coarse_texel(wish), 1.5));
  newly_seen_.reshape(coarse.size, wish.budget.format);
  LandRequest request = wish.request;
  request.to_earlier_picture = other_.projection();
  painter.paint(*shaders_, now, {wish.eye, coarse}, request, newly_seen_.canvas());

  start(shown_, wish, std::max(0.65 * coarse_texel(wish), 1.0), wish.budget.format);
  shown_.time = other_.time;
  const gl::Program& program = shaders_->screen("landing/turned.frag");
  EyeProjection(wish.eye, shown_.sheet.grid()).send(program, glm::dmat3(1));
  program.set("to_earlier_picture", request.to_earlier_picture);
  program.set("to_newly_seen",
              Field{0, coarse}.mapping(shown_.sheet.grid()) / glm::vec4(shown_.sheet.grid().size, 1, 1));
  program.set_texture("earlier_picture", 0, other_.sheet.field().texture);
  program.set_texture("newly_seen", 1, newly_seen_.texture());
  shown_.sheet.whole().bind();
  shaders_->draw_screen();
}

void LandPictures::refine(LandPainter& painter, const Wish& wish) {
  const auto frames_for = [&](double texel) {
    return pixels_of(wish.frame) / (texel * texel * wish.budget.sharp_land_texels) + kLandFadingFrames;
  };
  if (!next_moment_) {
    // Pictures get finer in steps, since a coarse one is done sooner. They stay coarse while time runs so
    // fast that a fine one would be out of date.
    double texel = !shown_.has_detail && frames_for(1) > 3 * kLandFadingFrames ? 2 : 1;
    while (texel < 4 && frames_for(texel) * std::abs(seconds_a_frame_) > wish.longest_lag) texel += 1;
    if (texel >= shown_.texel && shown_.time == wish.frame.time && shown_.has_detail) return;
    // It is lit for the middle of the time that it will be on show.
    const double lead =
        std::clamp(1.5 * frames_for(texel) * seconds_a_frame_, -wish.longest_lag, wish.longest_lag);
    start(other_, wish, texel, GL_RGBA16F);
    other_.time += lead;
    next_moment_ = wish.moment_after(lead);
    is_turning_ = false;
    rows_done_ = 0;
  }
  is_refining_ = seconds_a_frame_ == 0 || shown_.texel > other_.texel || !shown_.has_detail;
  const Grid& grid = other_.sheet.grid();
  if (rows_done_ < grid.size.y) {
    const int rows =
        std::min(std::max(wish.budget.sharp_land_texels / grid.size.x / 8, 1) * 8, grid.size.y - rows_done_);
    LandRequest request = wish.request;
    request.quality = kSettledLand;
    painter.paint(*shaders_, *next_moment_, {wish.eye, grid}, request,
                  other_.sheet.piece({0, {grid.size.x, rows}, {0, rows_done_}}));
    rows_done_ += rows;
  } else if (++frames_faded_ == kLandFadingFrames) {
    shown_ = std::exchange(other_, {});
    shown_.has_detail = true;
    next_moment_.reset();
    frames_faded_ = 0;
  }
}

void LandPictures::update(LandPainter& painter, const LandMoment& now, const Wish& wish) {
  const Frame& frame = wish.frame;
  const double step = frame.time - std::exchange(last_time_, frame.time);
  // Several sharp frames may be drawn of one moment, so the time is spread over them.
  seconds_a_frame_ =
      frame.sharp() && std::abs(step) < wish.longest_lag ? std::lerp(seconds_a_frame_, step, 0.1) : 0;
  if (std::abs(seconds_a_frame_) < 1e-7 * wish.longest_lag) seconds_a_frame_ = 0;
  const Subject subject{now.standpoint, now.drawing.land(), wish.layer, frame.grid};
  const bool is_current = frame.live() && subject_ == subject &&
                          std::abs(shown_.time - frame.time) <= 2.5 * wish.longest_lag &&
                          shown_.eye.height == wish.eye.height;
  subject_ = frame.live() ? std::optional(subject) : std::nullopt;
  is_refining_ = false;
  if (is_current && is_same_direction(shown_.eye, wish.eye)) {
    if (frame.sharp() && wish.may_refine) refine(painter, wish);
    return;
  }
  next_moment_.reset();
  frames_faded_ = 0;
  is_refining_ = true;
  is_current&& wish.request.quality.is_quick ? turn(painter, now, wish) : paint_anew(painter, now, wish);
}

std::vector<Pass*> LandPictures::sheets() {
  shown_.shaders = other_.shaders = shaders_;
  other_.gain = double(frames_faded_) / kLandFadingFrames;
  shown_.gain = 1 - other_.gain;
  shown_.hides = true;
  other_.hides = false;
  return frames_faded_ > 0 ? std::vector<Pass*>{&shown_, &other_} : std::vector<Pass*>{&shown_};
}

}  // namespace sky
