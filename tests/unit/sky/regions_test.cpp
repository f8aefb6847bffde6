#include "sights/regions/regions.hpp"

#include <glm/geometric.hpp>

#include "sights/regions/palette_ring.hpp"
#include "support.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

RegionStyle mood_at(const View& view, glm::dvec2 point = {0, 0}, double parallax = 1) {
  Regions regions;
  regions.prepare({.view = view, .parallax = parallax, .sky_salt = 7, .variety = 1}, Rect{point, point});
  return regions.at(point);
}

TEST(Regions, IsAFunctionOfTheWorldAndTheSameForEveryLayer) {
  for (const View& view : far_flung_views()) {
    EXPECT_NEAR(mood_at(view, {0.7, -0.2}).palette, mood_at(view.panned({0.7, -0.2})).palette, 1e-4);
    EXPECT_NEAR(mood_at(view).palette, mood_at(view, {0, 0}, 0.35).palette, 1e-4);
    EXPECT_NEAR(mood_at(view).palette, mood_at(view.zoomed_to(view.zoom - 1e-3)).palette, 0.02);
  }
  EXPECT_EQ(mood_at({}).palette, 0);
  EXPECT_EQ(mood_at({}).stars, 1);
}

TEST(Regions, OneViewIsOnePlaceAndTenViewsOrSixDoublingsAwayIsAnother) {
  std::vector<double> across, far, deep;
  for (int index = 1; index < 400; ++index) {
    const View view = view_at(std::to_string(index * 1013), index * 0.113);
    across.push_back(std::abs(mood_at(view, {-0.89, 0}).palette - mood_at(view, {0.89, 0}).palette));
    far.push_back(std::abs(mood_at(view).palette - mood_at(view.panned({10, 0})).palette));
    deep.push_back(std::abs(mood_at(view).palette - mood_at(view.zoomed_to(view.zoom + 6)).palette));
  }
  EXPECT_LT(quantile(across, 0.9), 1.2);
  EXPECT_GT(quantile(far, 0.5), 1);
  EXPECT_GT(quantile(deep, 0.5), 2);
}

TEST(PaletteRing, StartsAtTheNebulasOwnColoursAndHasNoJumpOrGrey) {
  const Nebula nebula;
  const PaletteRing ring(nebula);
  EXPECT_LT(glm::distance(ring.at(0)[0], to_linear(nebula.color)), 1e-4);
  EXPECT_LT(glm::distance(ring.at(0)[1], to_linear(nebula.second_color)), 1e-4);
  for (int step = -1500; step < 1500; ++step) {
    for (const size_t gas : {0U, 1U}) {
      const glm::vec3 light = ring.at(float(step) / 100)[gas];
      ASSERT_LT(glm::distance(light, ring.at(float(step + 1) / 100)[gas]), 0.06) << step;
      ASSERT_LT(std::min({light.r, light.g, light.b}), 0.62 * std::max({light.r, light.g, light.b})) << step;
    }
  }
}

TEST(Oklch, HasThePublishedValuesAndTurnsBack) {
  const Oklch red = Oklch::of({1, 0, 0});
  EXPECT_NEAR(red.lightness, 0.628, 1e-3);
  EXPECT_NEAR(red.chroma, 0.2577, 1e-3);
  EXPECT_NEAR(red.hue * 360, 29.23, 0.05);
  const Color soft = from_hex(0x8090b0);
  EXPECT_LT(glm::distance(hue_turned(hue_turned(soft, 0.3), -0.3), soft), 1e-6);
}

}  // namespace
}  // namespace sky
