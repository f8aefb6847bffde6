#include "render/landing/land_pass.hpp"

#include "landing/time_of_day.hpp"
#include "render/visiting/sun_picture.hpp"
#include "sights/sight_kind.hpp"

namespace sky {
namespace {

constexpr int kLandFadingFrames = 8;

/// With the axes of the ground.
Eye eye_on_ground(const Eye& eye, const NearBody& visited) {
  return {eye.place * visited.ground, glm::transpose(visited.ground) * eye.axes, eye.height};
}

/// A larger picture shows smaller forms against the sky.
int side_of_clipmap(const Frame& frame) {
  const double pixels =
      frame.ray_map != nullptr ? frame.shot.size.y / frame.ray_map->camera().height() : frame.shot.size.y;
  if (pixels <= 400) return pixels <= 200 ? 144 : 240;
  return frame.moving() || pixels <= 1500 ? 384 : std::min(768, gl::capabilities().largest_texture / 4 - 4);
}

}  // namespace

Standpoint LandPass::standpoint_on(const Clipmap& clipmap, double finest_level, glm::dvec3 up,
                                   double altitude) const {
  const glm::dvec2 place = clipmap.chart().place_of(up);
  const auto ground_at = [&](double level) {
    const double height = clipmap.height_at(place, std::max(level, finest_level));
    return drawing_.value().land().has_sea ? std::max(height, 0.0) : height;
  };
  // The camera follows only the forms that are about as large as its altitude, unless a cliff comes close.
  const double smooth_ground = ground_at(std::log2(altitude / 4 / clipmap.texel_of(0)));
  return {&clipmap, place,
          altitude + std::max(smooth_ground, ground_at(clipmap.level_for(altitude)) - 0.4 * altitude),
          finest_level};
}

void LandPass::find_ground(const Frame& frame, Vantage& vantage) {
  // A lump reaches nearly so far above its globe. The ground of a globe is baked from about as far above its
  // landscape.
  constexpr double kLead = 2.8, kLevelsAFrame = 0.3, kPreparesFrom = 1.4;
  const NearBody& body = vantage.around.visited();
  const Layer& layer = frame.scene.layers[body.layer];
  const double altitude = vantage.eye.altitude(), top = kLead * body.top_of_land;
  shows_ = is_refining_ = false;
  if (!layer.visible || layer.opacity == 0) vantage.landed = 0;
  if (altitude >= top || !layer.visible) {
    if (frame.live() && body.has_ground() && altitude < kPreparesFrom)
      prepare_landscape(shaders_, {frame.scene, body, 0}, vantage.budget.format);
    if (frame.moving() && altitude >= 2 * top) drop_caches();
    return;
  }
  drawing_.emplace(frame.scene, body, images_.of(layer));
  const bool is_needed = vantage.landed > 0 || body.shape == NearBody::Shape::kLump;
  if (!is_needed && (!frame.live() || !prepare_landscape(shaders_, *drawing_, vantage.budget.format))) return;

  const glm::dvec3 up = glm::normalize(vantage.eye.place) * body.ground;
  const double height = altitude * glsl::kLandRadius;
  const auto finest_of = [&](const Clipmap& clipmap) {
    const double level = std::log2(0.55 * height / (clipmap.reach_of(0) / clipmap.texel_of(0))) + 1 -
                         drawing_->land().finest_octave;
    return std::clamp(int(std::floor(level)), 0, Clipmap::kLevels - 1);
  };
  if (!clipmap_ || clipmap_->side() != side_of_clipmap(frame)) {
    clipmap_.emplace(side_of_clipmap(frame));
    pictures_[0].subject = pictures_[1].subject = std::nullopt;
  }
  // A live frame bakes ahead, for a camera that is coming down.
  const int finest = finest_of(*clipmap_);
  clipmap_->update(
      shaders_, *drawing_, up, frame.live() ? std::max(finest - 1, 0) : finest,
      frame.live() ? std::optional(vantage.budget.clipmap_texels * (frame.sharp() ? 4 : 1)) : std::nullopt);
  const double ready = clipmap_->ready() <= finest ? 0 : clipmap_->ready();
  finest_shown_ =
      frame.live() && ready > 0 ? std::clamp(finest_shown_ - kLevelsAFrame, ready, ready + 1) : ready;
  is_refining_ = ready > 0;
  if (!is_needed) return;

  constexpr int kRoughSide = 60, kLevelsOfLag = 3;
  if (ready > 0 && ready >= std::min(finest + kLevelsOfLag + 1, Clipmap::kLevels)) {
    if (!rough_clipmap_) rough_clipmap_.emplace(kRoughSide);
    rough_clipmap_->update(shaders_, *drawing_, up, finest_of(*rough_clipmap_), INT_MAX);
    standpoint_ = standpoint_on(*rough_clipmap_, rough_clipmap_->ready(), up, height);
  } else {
    standpoint_ = standpoint_on(
        *clipmap_, ready > 0 ? std::min(finest_shown_, Clipmap::kLevels - 1.0) : finest, up, height);
  }
  if (body.shape != NearBody::Shape::kLump) return;
  standpoint_.height = std::lerp(standpoint_.height, height, altitude / top);
  const glm::dvec3 lift =
      glm::normalize(vantage.eye.place) * (standpoint_.height - height) / double(glsl::kLandRadius);
  vantage.eye.place += lift;
  vantage.eye_for_bodies.place += lift;
}

void LandPass::start(Picture& picture, const Frame& frame, const Vantage& vantage,
                     const Neighbourhood& around, double texel) {
  const NearBody& body = around.visited();
  const Layer& layer = frame.scene.layers[body.layer];
  const LandDrawing drawing(frame.scene, body, images_.of(layer));
  const LandLight light(drawing.land(), air_, around,
                        body.ground * standpoint_.clipmap->chart().up_at(standpoint_.place),
                        standpoint_.height, sun_shares_, galaxy_);
  picture.painter.set(shaders_, drawing, standpoint_, light, body.sight.clock.faster(motion_of(layer)));
  picture.sheet.start(coarse_grid(frame, texel), vantage.format_for(frame));
  picture.subject = {frame.scene.camera, standpoint_, drawing.land(), frame.grid};
  picture.time = frame.time;
  picture.texel = texel;
  picture.rows_done = 0;
}

LandRequest LandPass::request_for(const Frame& frame, const Vantage& vantage,
                                  const LandQuality& quality) const {
  LandRequest request{
      .quality = quality, .presence = vantage.landed, .is_linear = frame.shot.output == Output::kLinear};
  if (!frame.shot.strip) return request;
  // The near strip ends where the ground has come well into the picture.
  const double around = standpoint_.clipmap->height_at(
      standpoint_.place, std::max(Clipmap::kLevels - 4.0, standpoint_.finest_level));
  const double over = standpoint_.height - (drawing_.value().land().has_sea ? std::max(around, 0.0) : around);
  const double near = 7 * std::max(over, vantage.eye.altitude() * glsl::kLandRadius);
  const std::array<glm::vec2, 4> distances{{{1e9, 1e9}, {3 * near, 1e9}, {near, 3 * near}, {0, near}}};
  request.distances = distances[size_t(*frame.shot.strip)];
  request.draws_sky = frame.shot.strip == LandStrip::kSky;
  return request;
}

void LandPass::paint_rows(Picture& picture, const Frame& frame, const Vantage& vantage,
                          const LandQuality& quality, int rows) {
  const Grid& grid = picture.sheet.grid();
  rows = std::min(rows, grid.size.y - picture.rows_done);
  picture.painter.paint(shaders_, air_,
                        {eye_on_ground(vantage.eye, vantage.around.visited()), grid, frame.ray_map},
                        request_for(frame, vantage, quality),
                        picture.sheet.piece({0, {grid.size.x, rows}, {0, picture.rows_done}}));
  picture.rows_done += rows;
}

void LandPass::refine(const Frame& frame, const Vantage& vantage, double longest_lag) {
  auto& [shown, next] = pictures_;
  const double pixels = double(frame.grid.size.x) * frame.grid.size.y;
  const auto frames_for = [&](double texel) {
    return pixels / (texel * texel * vantage.budget.sharp_land_texels) + kLandFadingFrames;
  };
  if (next.subject != shown.subject) {
    // Pictures get finer in steps, since a coarse one is done sooner. They stay coarse while time runs so
    // fast that a fine one would be out of date.
    double texel = shown.texel > 2.5 && frames_for(1) > 3 * kLandFadingFrames ? 2 : 1;
    while (texel < 4 && frames_for(texel) * std::abs(seconds_a_frame_) > longest_lag) texel += 1;
    if (texel >= shown.texel && shown.time == frame.time && has_detail_) return;
    // It is lit for the middle of the time that it will be on show.
    Scene then = frame.scene;
    then.time += std::clamp(1.5 * frames_for(texel) * seconds_a_frame_, -longest_lag, longest_lag);
    start(next, frame, vantage, Neighbourhood::of(then, then.camera.body), texel);
    next.time = then.time;
    frames_faded_ = 0;
  }
  is_refining_ |= seconds_a_frame_ == 0 || !has_detail_;
  if (next.rows_done < next.sheet.grid().size.y)
    return paint_rows(next, frame, vantage, kSettledLand,
                      std::max(vantage.budget.sharp_land_texels / next.sheet.grid().size.x / 4, 1) * 4);
  if (++frames_faded_ < kLandFadingFrames) return;
  std::swap(shown, next);
  next.subject.reset();
  frames_faded_ = 0;
  has_detail_ = true;
}

void LandPass::paint(const Frame& frame, Vantage& vantage, std::span<const glm::vec3> sun_shares,
                     const std::optional<PlaceInGalaxy>& galaxy) {
  constexpr double kLongestLag = 0.007;  // In days.
  const Land& land = drawing_.value().land();
  const NearBody& body = vantage.around.visited();
  shows_ = true;
  sun_shares_.assign(sun_shares.begin(), sun_shares.end());
  galaxy_ = galaxy;
  air_.update(shaders_, land.air);
  const LandLight light(land, air_, vantage.around, glm::normalize(vantage.eye.place), standpoint_.height,
                        sun_shares, galaxy);
  vantage.land_star_gain = light.star_gain;
  vantage.land_exposure = std::pow(light.exposure, vantage.landed);

  const double step = frame.time - std::exchange(last_time_, frame.time);
  if (step != 0 || !frame.sharp()) seconds_a_frame_ = step;
  const double longest_lag = kLongestLag * length_of_day(frame.scene, body).value_or(100);
  Picture& shown = pictures_[0];
  const Subject subject{frame.scene.camera, standpoint_, land, frame.grid};
  if (!frame.live() || shown.subject != subject || key_ != frame.key_of(frame.scene.layers[body.layer]) ||
      std::abs(shown.time - frame.time) > 2 * longest_lag) {
    const double pixels = double(frame.grid.size.x) * frame.grid.size.y;
    const double fitting = std::ceil(2 * std::sqrt(pixels / vantage.budget.land_texels) - 0.2) / 2;
    const double coarseness = frame.sharp() ? kUsualCoarseness : vantage.coarseness;
    start(shown, frame, vantage, vantage.around, std::max(fitting, 1.5) * coarseness / kUsualCoarseness);
    paint_rows(shown, frame, vantage, frame.moving() ? kMovingLand : kSettledLand, INT_MAX);
    key_ = frame.key_of(frame.scene.layers[body.layer]);
    if (!frame.live()) shown.subject.reset();
    pictures_[1].subject.reset();
    frames_faded_ = 0;
    has_detail_ = false;
    seconds_a_frame_ = 0;
    is_refining_ = true;
  } else if (frame.sharp() && !is_refining_) {
    refine(frame, vantage, longest_lag);
  }
}

glm::vec3 LandPass::share_of_sun(const Frame& frame, const Vantage& vantage, const FarBody& sun) {
  const SunPicture picture(vantage.eye, sun);
  shadow_.reshape(picture.grid.size, vantage.format_for(frame));
  LandRequest request = request_for(frame, vantage, kSettledLand);
  request.draws_shadow = true;
  pictures_[0].painter.paint(shaders_, air_,
                             {eye_on_ground(picture.eye, vantage.around.visited()), picture.grid}, request,
                             shadow_.canvas());
  return picture.read_mean();
}

bool LandPass::hides_all(const Frame& frame, const Vantage& vantage) const {
  if (vantage.landed < 1 || frame.shot.strip || !drawing_.value().land().has_sea) return false;
  const Cap cap = EyeProjection(vantage.eye, frame.grid, frame.ray_map).cap(2 * frame.grid.step);
  const double horizon = std::asin(1 / (1 + standpoint_.height / glsl::kLandRadius));
  return angle_between(cap.centre, -glm::normalize(vantage.eye.place)) + cap.radius < horizon;
}

std::vector<Pass*> LandPass::sheets() {
  auto& [shown, next] = pictures_;
  if (!shows_) return {};
  next.gain = double(frames_faded_) / kLandFadingFrames;
  shown.gain = 1 - next.gain;
  shown.hides = true;
  next.hides = false;
  return frames_faded_ > 0 ? std::vector<Pass*>{&shown, &next} : std::vector<Pass*>{&shown};
}

void LandPass::drop_caches() {
  if (!clipmap_) return;
  pictures_ = {Picture(shaders_), Picture(shaders_)};
  clipmap_.reset();
  rough_clipmap_.reset();
  air_ = {};
  images_.drop_all();
  finest_shown_ = Clipmap::kLevels;
}

}  // namespace sky
