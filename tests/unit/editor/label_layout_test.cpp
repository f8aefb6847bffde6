#include "editor/words/label_layout.hpp"

#include "support.hpp"

namespace sky {
namespace {

constexpr glm::dvec2 kStar(300, 200);
constexpr glm::dvec2 kName(60, 16);

TEST(LabelLayout, ANameGoesBelowItsStarUnlessALaneOrANameIsThere) {
  LabelLayout layout({800, 600});
  EXPECT_EQ(LabelLayout(layout).place_around(kStar, kName, 5).value().box.low, glm::dvec2(270, 205));
  layout.add_lane(kStar, {310, 1e8});
  const LabelLayout::Spot above = layout.place_around(kStar, kName, 5).value();
  EXPECT_EQ(above.box.high, glm::dvec2(330, 195));
  EXPECT_FALSE(above.on_lane);
  EXPECT_GE(layout.place_around(kStar, kName, 5).value().box.high.y, 205);
}

TEST(LabelLayout, ANameThatCannotAvoidLanesSaysSo) {
  LabelLayout layout({800, 600});
  for (int x = 200; x < 400; x += 20) layout.add_lane({x, 0}, {x, 600});
  EXPECT_TRUE(layout.place_around(kStar, kName, 5).value().on_lane);
}

}  // namespace
}  // namespace sky
