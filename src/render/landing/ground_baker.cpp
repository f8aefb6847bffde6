#include "render/landing/ground_baker.hpp"

namespace sky {
namespace {

/// A larger picture shows smaller forms against the sky.
int side_of_clipmap(const Frame& frame) {
  const double pixels =
      frame.ray_map != nullptr ? frame.shot.size.y / frame.ray_map->camera().height() : frame.shot.size.y;
  if (pixels <= 400) return pixels <= 200 ? 144 : 240;
  return frame.moving() || pixels <= 1500 ? 384 : std::min(768, gl::capabilities().largest_texture / 4 - 4);
}

}  // namespace

int GroundBaker::finest_needed(const Clipmap& clipmap, const Land& land) const {
  constexpr double kLeastClearance = 0.55;  // Over the altitude.
  const double texel = kLeastClearance * altitude_ * clipmap.texel_of(0) / clipmap.reach_of(0);
  return std::clamp(int(std::floor(std::log2(texel))) + 1 - land.finest_octave, 0, Clipmap::kLevels - 1);
}

void GroundBaker::update(Shaders& shaders, const Frame& frame, const VisitBudget& budget,
                         const LandDrawing& drawing, glm::dvec3 up, double altitude) {
  constexpr double kLevelsAFrame = 0.3;
  up_ = up;
  altitude_ = altitude;
  if (!clipmap_ || clipmap_->side() != side_of_clipmap(frame))
    clipmap_ = std::make_unique<Clipmap>(side_of_clipmap(frame));
  const int finest = finest_needed(*clipmap_, drawing.land());
  // A live frame bakes ahead, for a camera that is coming down.
  frame.live() ? clipmap_->update(shaders, drawing, up, std::max(finest - 1, 0),
                                  budget.clipmap_texels * (frame.sharp() ? 6 : 1))
               : clipmap_->update(shaders, drawing, up, finest, std::nullopt);
  is_complete_ = clipmap_->ready() <= finest;
  const double ready = clipmap_->ready();
  finest_shown_ = is_complete_ ? finest : std::clamp(finest_shown_ - kLevelsAFrame, ready, ready + 1);
}

Standpoint GroundBaker::standpoint(Shaders& shaders, const LandDrawing& drawing) {
  constexpr int kRoughSide = 60, kMostLevelsBehind = 3;
  const Land& land = drawing.land();
  if (is_complete_ ||
      clipmap_->ready() < std::min(finest_needed(*clipmap_, land) + kMostLevelsBehind + 1, Clipmap::kLevels))
    return standpoint_on(*clipmap_, std::min(finest_shown_, Clipmap::kLevels - 1.0), land);
  if (!rough_clipmap_) rough_clipmap_ = std::make_unique<Clipmap>(kRoughSide);
  rough_clipmap_->update(shaders, drawing, up_, finest_needed(*rough_clipmap_, land), INT_MAX);
  return standpoint_on(*rough_clipmap_, rough_clipmap_->ready(), land);
}

Standpoint GroundBaker::standpoint_on(const Clipmap& clipmap, double finest_level, const Land& land) const {
  const glm::dvec2 place = clipmap.chart().place_of(up_);
  const auto ground_at = [&](double level) {
    const double height = clipmap.height_at(place, std::max(level, finest_level));
    return land.has_sea ? std::max(height, 0.0) : height;
  };
  // The camera follows only the forms that are about as large as its altitude, unless a cliff comes close.
  const double smooth_ground = ground_at(std::log2(altitude_ / 4 / clipmap.texel_of(0)));
  const double ground = ground_at(clipmap.level_for(altitude_));
  const double height = altitude_ + std::max(smooth_ground, ground - 0.4 * altitude_);
  return {&clipmap, place, height, height - ground, finest_level};
}

}  // namespace sky
