#include "render/landing/land_pass.hpp"

#include "landing/time_of_day.hpp"
#include "render/visiting/sun_picture.hpp"
#include "sights/sight_kind.hpp"

namespace sky {
namespace {

/// With the axes of the ground.
Eye eye_on_ground(const Eye& eye, const NearBody& visited) {
  return {eye.place * visited.ground, glm::transpose(visited.ground) * eye.axes, eye.height};
}

}  // namespace

void LandPass::find_ground(const Frame& frame, Vantage& vantage) {
  // A lump reaches nearly so far above its globe. The ground of a globe is baked from about as far above its
  // landscape.
  constexpr double kLead = 2.8;
  constexpr double kPreparesFrom = 1.4;
  const NearBody& body = vantage.around.visited();
  const Layer& layer = frame.scene.layers[body.layer];
  const double altitude = vantage.eye.altitude(), top = kLead * body.top_of_land;
  now_.reset();
  if (!body.has_ground() || !layer.visible || layer.opacity == 0 || altitude >= kPreparesFrom) {
    vantage.landed = 0;
    if (frame.moving()) drop_caches();
    return;
  }
  const LandDrawing drawing(frame.scene, body, images_.of(layer));
  const bool is_lump = body.shape == NearBody::Shape::kLump,
             is_needed = vantage.landed > 0 || (is_lump && altitude < top);
  if (!is_needed &&
      (!frame.live() || !prepare_landscape(shaders_, drawing, vantage.budget.format) || altitude >= top))
    return;

  // The place comes from the camera's own numbers, which stay exactly the same while the ground turns.
  const BodyCamera& camera = frame.scene.camera;
  const double height = std::max(camera.altitude / body.radius_km, body.closest - 1) * glsl::kLandRadius;
  ground_.update(shaders_, frame, vantage.budget, drawing, local_axes(camera.latitude, camera.longitude)[2],
                 height);
  if (!is_needed) return;
  standpoint_ = ground_.standpoint(shaders_, drawing);
  if (!is_lump) return;
  const double lowered = (standpoint_.height - height) * height / (top * glsl::kLandRadius);
  standpoint_.height -= lowered;
  standpoint_.clearance = std::max(standpoint_.clearance - lowered, 0.1 * height);
  const glm::dvec3 lift =
      glm::normalize(vantage.eye.place) * (standpoint_.height - height) / double(glsl::kLandRadius);
  vantage.eye.place += lift;
  vantage.eye_for_bodies.place += lift;
}

LandRequest LandPass::request_for(const Frame& frame, const Vantage& vantage) const {
  constexpr double kManyPixels = 150'000;
  LandRequest request{
      .quality = !frame.moving()                             ? kSettledLand
                 : std::isfinite(vantage.budget.land_texels) ? kQuickLand
                                                             : kMovingLand,
      .presence = vantage.landed,
      .is_linear = frame.shot.output == Output::kLinear,
      .is_large = gl::capabilities().software && double(frame.shot.size.x) * frame.shot.size.y > kManyPixels};
  if (!frame.shot.strip) return request;
  // The near strip ends where the ground has come well into the picture.
  const double around = standpoint_.clipmap->height_at(
      standpoint_.place, std::max(Clipmap::kLevels - 4.0, standpoint_.finest_level));
  const double over =
      standpoint_.height - (now_.value().drawing.land().has_sea ? std::max(around, 0.0) : around);
  const double near = 7 * std::max(over, standpoint_.clearance);
  const std::array<glm::vec2, 4> distances{{{0, 0}, {3 * near, 1e9}, {near, 3 * near}, {0, near}}};
  request.distances = distances[size_t(*frame.shot.strip)];
  request.draws_sky = frame.shot.strip == LandStrip::kSky;
  return request;
}

void LandPass::paint(const Frame& frame, Vantage& vantage, std::span<const glm::vec3> sun_shares,
                     const std::optional<PlaceInGalaxy>& galaxy) {
  constexpr double kLongestLag = 0.007;  // In days.
  const Layer& layer = frame.scene.layers[vantage.around.visited().layer];
  const auto moment_of = [&](const Neighbourhood& around) {
    const NearBody& body = around.visited();
    const LandDrawing drawing(frame.scene, body, images_.of(layer));
    const LandLight light(drawing.land(), painter_.air_of(shaders_, drawing.land()), around,
                          body.ground * standpoint_.axes()[2], standpoint_.height, sun_shares, galaxy);
    return LandMoment{drawing, standpoint_, light, body.sight.clock.faster(motion_of(layer))};
  };
  const auto moment_after = [&](double seconds) {
    Scene later = frame.scene;
    later.time += seconds;
    return moment_of(Neighbourhood::of(later, later.camera.body));
  };
  const LandMoment& now = now_.emplace(moment_of(vantage.around));
  vantage.land_star_gain = now.light.star_gain;
  vantage.land_exposure = std::pow(now.light.exposure, vantage.landed);
  pictures_.update(
      painter_, now,
      {frame, vantage.budget, vantage.coarseness, eye_on_ground(vantage.eye, vantage.around.visited()),
       request_for(frame, vantage), frame.key_of(layer),
       kLongestLag * length_of_day(frame.scene, vantage.around.visited()).value_or(100),
       ground_.is_complete(), moment_after});
}

glm::vec3 LandPass::share_of_sun(const Frame& frame, const Vantage& vantage, const FarBody& sun) {
  const SunPicture picture(vantage.eye, sun);
  shadow_.reshape(picture.grid.size, vantage.format_for(frame));
  LandRequest request = request_for(frame, vantage);
  request.quality = kMovingLand;
  request.presence = 1;
  request.draws_shadow = true;
  painter_.paint(shaders_, now_.value(), {eye_on_ground(picture.eye, vantage.around.visited()), picture.grid},
                 request, shadow_.canvas());
  shadow_.canvas().bind();
  return picture.read_mean();
}

bool LandPass::hides_all(const Frame& frame, const Vantage& vantage) const {
  if (!now_ || vantage.landed < 1 || frame.shot.strip || !now_->drawing.land().has_sea) return false;
  const Cap cap = EyeProjection(vantage.eye, frame.grid, frame.ray_map).cap(2 * frame.grid.step);
  const double horizon = std::asin(1 / (1 + standpoint_.height / glsl::kLandRadius));
  return angle_between(cap.centre, -glm::normalize(vantage.eye.place)) + cap.radius < horizon;
}

void LandPass::drop_caches() {
  if (ground_.is_empty()) return;
  now_.reset();
  pictures_ = LandPictures(shaders_);
  painter_ = {};
  ground_ = {};
  images_.drop_all();
}

}  // namespace sky
