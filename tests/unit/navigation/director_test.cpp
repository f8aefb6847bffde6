#include <set>

#include "catalogue/family_tree.hpp"
#include "direction/autopilot.hpp"
#include "sights/sight_kind.hpp"
#include "sights/solid_bodies.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

TEST(Director, TellsJourneysFromAGalaxyDownToAMoonAndFramesThemOffCentre) {
  Scene scene = cosmos("1");
  Autopilot autopilot(scene);
  std::string story;  // The first letters of the subjects' families.
  uint64_t last = 0;
  std::vector<double> offsets;
  int horizons = 0;
  for (int seconds = 0; seconds < Autopilot::kTripSeconds; ++seconds) {
    if (!autopilot.lingers_at(seconds)) continue;
    scene.view = autopilot.at(seconds);
    const Landmark goal = autopilot.goal_at(seconds);
    const double radius = goal.radius_in(scene);
    offsets.push_back(glm::length(goal.centre_in(scene)));
    if (goal.parent != 0) {
      EXPECT_LT(radius, kClosestApproach);
      horizons += radius > 1.5 ? 1 : 0;
    }
    if (std::exchange(last, goal.id) != goal.id &&
        (goal.family == Family::kGalaxy || (goal.family >= Family::kSun && goal.family <= Family::kMoon)))
      story += kFamilyNames[size_t(goal.family)].front();
  }
  EXPECT_EQ(story.substr(0, 9), "spmggspmg") << story;
  EXPECT_GT(quantile(offsets, 0.1), 0.08);
  EXPECT_GT(horizons, 10);
}

TEST(Director, KeepsItsZoomBoundedForWeeksAndNeverJumps) {
  const Scene scene = cosmos("2");
  std::set<uint64_t> galaxies;
  for (const double hours : {0.0, 8.0, 24.0 * 60}) {
    Autopilot autopilot(scene);
    View last = autopilot.at(hours * 3600);
    for (int step = 1; step < 4 * (Autopilot::kTripSeconds + 20); ++step) {
      const double seconds = hours * 3600 + step / 4.0;
      const View view = autopilot.at(seconds);
      ASSERT_LT(Flight(std::exchange(last, view), view).length(), 0.6) << hours << " h, " << step;
      ASSERT_NEAR(view.zoom, 5, 25);
      if (autopilot.goal_at(seconds).family == Family::kGalaxy)
        galaxies.insert(autopilot.goal_at(seconds).id);
    }
    EXPECT_LT(last.x.text().size(), 40U);
    EXPECT_EQ(Autopilot(scene).at(hours * 3600 + 310), autopilot.at(hours * 3600 + 310));
  }
  EXPECT_GT(galaxies.size(), 10U);
}

TEST(Director, OpensOnAGalaxyWhenItStartsBetweenThem) {
  EXPECT_EQ(Autopilot(cosmos("3", view_at("1e300", -2000))).goal_at(0).family, Family::kGalaxy);
}

}  // namespace
}  // namespace sky
