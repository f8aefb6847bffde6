#include "render/visiting/visit_passes.hpp"

#include "render/visiting/sun_glare.hpp"

namespace sky {

std::vector<PlannedSheet> VisitPasses::plan() {
  const PassTraits sharp{}, soft{.soft = true};
  return {{&far_stars_, {}, sharp},
          {&backdrop_, {}, soft},
          {&near_stars_, {}, sharp},
          {&bodies_, {}, soft},
          {&glare_, {}, sharp}};
}

void VisitPasses::find_sky(const Frame& frame, const Neighbourhood& around) {
  const std::pair site(site_of(around.visited().address), frame.scene.image.field_of_view);
  if (sky_ && resolved_ == frame.resolved && site == site_and_field_of_view_) return;
  const SystemSky sky = SystemSky::of(frame.scene, around);
  if (sky != sky_) {
    const std::optional<PlaceInGalaxy> place = sky.place_in_galaxy();
    stars_ = FixedStars(sky, place);
    backdrop_.set_sky(sky, place);
    sky_ = sky;
  }
  resolved_ = frame.resolved;
  site_and_field_of_view_ = site;
}

void VisitPasses::paint(const Frame& frame, const Vantage& vantage) {
  find_sky(frame, vantage.around);
  backdrop_.paint(frame, vantage);
  timer_.mark("sky", true);
  bodies_.paint(frame, vantage);
  timer_.mark("bodies", true);

  for (SpritePass* pass : {&far_stars_, &near_stars_, &glare_}) pass->clear();
  stars_.add_to(frame, vantage, far_stars_, near_stars_);
  for (size_t index = 0; index < vantage.around.suns.size(); ++index) {
    add_sun_glare({vantage.eye, frame.grid, frame.ray_map}, vantage.around.suns[index],
                  bodies_.sun_shares()[index], glare_);
  }
  timer_.mark("stars");
}

void VisitPasses::drop_caches() {
  sky_.reset();
  resolved_.reset();
  stars_ = {};
  backdrop_.drop_caches();
  bodies_.drop_caches();
}

}  // namespace sky
