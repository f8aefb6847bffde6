#include "render/visiting/visit_passes.hpp"

#include "catalogue/address.hpp"
#include "render/visiting/sun_glare.hpp"
#include "sights/solid_bodies.hpp"
#include "visiting/visit.hpp"

namespace sky {

void VisitPasses::find_sky(const Frame& frame, const Neighbourhood& around) {
  const std::pair site(site_of(around.visited().address), frame.scene.image.field_of_view);
  if (sky_ && resolved_ == frame.resolved && site == site_and_field_of_view_) return;
  const SystemSky sky = SystemSky::of(frame.scene, around);
  if (sky != sky_) {
    galaxy_ = sky.place_in_galaxy();
    stars_ = FixedStars(sky, galaxy_);
    backdrop_.set_sky(sky, galaxy_);
    sky_ = sky;
  }
  resolved_ = frame.resolved;
  site_and_field_of_view_ = site;
}

std::vector<PlannedSheet> VisitPasses::paint(const Frame& frame, Vantage vantage) {
  constexpr double kFaintestSky = 0.004;
  find_sky(frame, vantage.around);
  land_.find_ground(frame, vantage);
  timer_.mark("ground", true);
  std::vector<glm::vec3> sun_shares = bodies_.sun_shares(frame, vantage, vantage.landed < 1);
  if (vantage.landed > 0) {
    const std::vector<glm::vec3> over_land =
        vantage.landed < 1 ? bodies_.sun_shares(frame, vantage, false) : sun_shares;
    land_.paint(frame, vantage, over_land, galaxy_);
    for (size_t index = 0; index < sun_shares.size(); ++index) {
      const glm::vec3 share =
          over_land[index] * land_.share_of_sun(frame, vantage, vantage.around.suns[index]);
      sun_shares[index] = glm::mix(sun_shares[index], share, float(vantage.landed));
    }
    timer_.mark("land", true);
  }

  const PassTraits sharp{}, soft{.soft = true};
  if (frame.shot.strip.value_or(LandStrip::kSky) != LandStrip::kSky && !land_.sheets().empty())
    return {{land_.sheets().front(), {}, soft}};
  std::vector<PlannedSheet> plan;
  for (SpritePass* pass : {&far_stars_, &near_stars_, &glare_}) pass->clear();
  shows_sky_ = vantage.sky_gain() > kFaintestSky && !land_.hides_all(frame, vantage);
  if (shows_sky_) {
    backdrop_.paint(frame, vantage);
    timer_.mark("sky", true);
    stars_.add_to(frame, vantage, far_stars_, near_stars_);
    timer_.mark("stars");
    plan = {{&far_stars_, {}, sharp}, {&backdrop_, {}, soft}, {&near_stars_, {}, sharp}};
  }
  bodies_.paint(frame, vantage, sun_shares);
  timer_.mark("bodies", true);
  plan.push_back({&bodies_, {}, soft});
  for (Pass* sheet : land_.sheets()) plan.push_back({sheet, {}, soft});
  // Air spreads a sun's light over the sky, beside which the glare is less.
  const auto glare = float(std::lerp(1, 0.4 * std::sqrt(vantage.land_exposure), vantage.landed));
  for (size_t index = 0; index < sun_shares.size(); ++index)
    add_sun_glare({vantage.eye, frame.grid, frame.ray_map}, vantage.around.suns[index],
                  glare * sun_shares[index], glare_);
  plan.push_back({&glare_, {}, sharp});
  return plan;
}

std::optional<Scene> VisitPasses::prepare(const Frame& frame, const VisitBudget& budget) {
  constexpr int kFramesBetweenLooks = 20;
  constexpr double kLeastRadius = 0.04;
  if (!shaders_.prepares_in_background() || frames_until_look_-- > 0) return std::nullopt;
  frames_until_look_ = kFramesBetweenLooks;
  for (size_t index = 0; index < frame.scene.layers.size(); ++index) {
    const Layer& layer = frame.scene.layers[index];
    if (!can_be_reached(layer) || layer.worlds() == nullptr || !layer.worlds()->solid) continue;
    for (const Sight& sight : frame.sights(layer, {Rect().grown(0.3), kLeastRadius, kClosestApproach})) {
      if (frame.kind(layer).family(sight) == Family::kSun || !sight.round) continue;
      Scene visiting = frame.scene;
      visit(visiting, address_of(visiting, Landmark(visiting, index, sight, visiting.view)));
      const Frame there{visiting, frame.shot, frame.grid, Frame::Purpose::kLive};
      const Vantage vantage(there, Neighbourhood::of(visiting, visiting.camera.body), budget,
                            kUsualCoarseness);
      for (const NearBody& body : vantage.around.bodies)
        BodyDrawing(there, vantage, body, 0).prepare(shaders_, budget.format);
      return visiting;
    }
  }
  return std::nullopt;
}

void VisitPasses::drop_caches() {
  sky_.reset();
  resolved_.reset();
  stars_ = {};
  backdrop_.drop_caches();
  bodies_.drop_caches();
  land_.drop_caches();
}

}  // namespace sky
