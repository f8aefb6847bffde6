#pragma once

#include "render/landing/land_pass.hpp"
#include "render/pass_timer.hpp"
#include "render/sheet_plan.hpp"
#include "render/visiting/backdrop_pass.hpp"
#include "render/visiting/body_pass.hpp"
#include "render/visiting/fixed_stars.hpp"

namespace sky {

/// What draws a scene that has a camera, in place of the passes of its layers. It gives a back end these
/// sheets: the faint crowd of a galaxy's stars, the backdrop, the nearer stars and planets, the near bodies,
/// the landscape, and the glare of the suns.
class VisitPasses {
 public:
  VisitPasses(Shaders& shaders, PassTimer& timer, DrawSettled draw_settled)
      : shaders_(shaders),
        timer_(timer),
        far_stars_(shaders),
        near_stars_(shaders),
        glare_(shaders),
        backdrop_(shaders, std::move(draw_settled)),
        bodies_(shaders),
        land_(shaders) {}

  /// Returns the sheets of the frame, back to front.
  std::vector<PlannedSheet> paint(const Frame& frame, Vantage vantage);
  /// For a live frame of the flat view. It starts to build the shaders that a handover to the body in view
  /// would need. Now and then it returns the scene with a camera there.
  std::optional<Scene> prepare(const Frame& frame, const VisitBudget& budget);
  /// Whether the last sharp frame would come out finer if it were drawn again.
  bool is_refining() const {
    return (shows_sky_ && backdrop_.is_coarse()) || bodies_.has_coarse_maps() || land_.is_refining();
  }
  void drop_caches();
  /// Frees what is large. The sky is small, and slow to paint, so it is kept for a return to the same system.
  void leave() {
    backdrop_.drop_idle_caches();
    bodies_.drop_caches();
    land_.drop_caches();
  }

 private:
  void find_sky(const Frame& frame, const Neighbourhood& around);

  Shaders& shaders_;
  PassTimer& timer_;
  int frames_until_look_ = 0;
  SpritePass far_stars_, near_stars_, glare_;
  BackdropPass backdrop_;
  BodyPass bodies_;
  LandPass land_;
  std::optional<PlaceInGalaxy> galaxy_;
  FixedStars stars_;
  bool shows_sky_ = true;  // In the last frame.
  std::optional<SystemSky> sky_;
  // The scene and the site that `sky_` was last compared with.
  std::shared_ptr<const ResolvedScene> resolved_;
  std::pair<std::string, double> site_and_field_of_view_;
};

}  // namespace sky
