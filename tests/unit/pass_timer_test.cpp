#include "render/pass_timer.hpp"

#include <gtest/gtest.h>

namespace sky {
namespace {

TEST(PassTimes, OfOneLayerAreAddedUpInTheOrderOfTheirFirstSteps) {
  const std::vector<PassTimer::Timing> sums =
      summed_by_name({{"stars", true, 12}, {"nebula", true, 7}, {"stars", false, 3}});
  ASSERT_EQ(sums.size(), 2U);
  EXPECT_EQ(sums[0].name, "stars");
  EXPECT_EQ(sums[0].milliseconds, 15);
  EXPECT_EQ(sums[1].name, "nebula");
  EXPECT_EQ(sums[1].milliseconds, 7);
}

}  // namespace
}  // namespace sky
