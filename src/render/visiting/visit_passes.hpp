#pragma once

#include "render/pass_timer.hpp"
#include "render/sheet_plan.hpp"
#include "render/visiting/backdrop_pass.hpp"
#include "render/visiting/body_pass.hpp"
#include "render/visiting/fixed_stars.hpp"

namespace sky {

/// What draws a scene that has a camera, in place of the passes of its layers. It gives a back end five
/// sheets: the faint crowd of a galaxy's stars, the backdrop, the nearer stars and planets, the near bodies,
/// and the glare of the suns.
class VisitPasses {
 public:
  VisitPasses(Shaders& shaders, PassTimer& timer, DrawSettled draw_settled)
      : timer_(timer),
        far_stars_(shaders),
        near_stars_(shaders),
        glare_(shaders),
        backdrop_(shaders, std::move(draw_settled)),
        bodies_(shaders) {}

  /// The sheets of a frame, back to front. They are not yet painted.
  std::vector<PlannedSheet> plan();
  void paint(const Frame& frame, const Vantage& vantage);
  /// Whether the last sharp frame would come out finer if it were drawn again.
  bool is_refining() const { return backdrop_.is_coarse() || bodies_.has_coarse_maps(); }
  void drop_caches();
  /// Frees what is large. The sky is small, and slow to paint, so it is kept for a return to the same system.
  void leave() {
    backdrop_.drop_idle_caches();
    bodies_.drop_caches();
  }

 private:
  void find_sky(const Frame& frame, const Neighbourhood& around);

  PassTimer& timer_;
  SpritePass far_stars_, near_stars_, glare_;
  BackdropPass backdrop_;
  BodyPass bodies_;
  FixedStars stars_;
  std::optional<SystemSky> sky_;
  // The scene and the site that `sky_` was last compared with.
  std::shared_ptr<const ResolvedScene> resolved_;
  std::pair<std::string, double> site_and_field_of_view_;
};

}  // namespace sky
