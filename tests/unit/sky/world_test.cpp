#include <glm/geometric.hpp>

#include "support.hpp"
#include "world/flight.hpp"

namespace sky {
namespace {

TEST(Coordinate, KeepsEveryDigit) {
  const std::string deep = "-12." + std::string(1200, '0') + "7";
  EXPECT_EQ(Coordinate::parse(deep).text(), deep);
  EXPECT_EQ(Coordinate::parse("+0012.500e1").text(), "125");
  EXPECT_EQ(Coordinate::parse("1e300").moved(0.5, 0).text(), "1" + std::string(300, '0') + ".5");
}

TEST(Coordinate, RefusesWhatIsNoNumberOrPastTheLimits) {
  for (const char* text : {"", "-", "1e", "nan", "inf", "0x10", "1.2.3"})
    EXPECT_MENTIONS(refusal([&] { Coordinate::parse(text); }), "decimal number");
  for (const char* text : {"1e2000", "1e-4001", "1e99999999999999999999"})
    EXPECT_MENTIONS(refusal([&] { Coordinate::parse(text); }), "too many digits");
}

TEST(Coordinate, FloorsOntoAGrid) {
  const GridPlace place = Coordinate::parse("-1.25").on_grid(1, WideFloat::of(1));
  EXPECT_EQ(int64_t(place.cell), -2);
  EXPECT_EQ(place.fraction, 0.75);
  // 10^300 leaves 1 when divided by 3.
  EXPECT_NEAR(Coordinate::parse("1e300").on_grid(1, WideFloat::of(3)).fraction, 1.0 / 3, 1e-15);
}

TEST(ExactMath, AgreesWithTheStandardLibrary) {
  for (int step = 1; step < 200; ++step) {
    const double value = step * 0.0731;
    EXPECT_NEAR(exact_exp2(value) / std::exp2(value), 1, 1e-14);
    EXPECT_NEAR(exact_log2(value), std::log2(value), 1e-14);
    EXPECT_NEAR(exact_sin(value), std::sin(value * 2 * std::numbers::pi), 1e-13);
  }
}

TEST(Flight, RisesToThePapersHeight) {
  // Between two views of height 1 that are d apart, the path tops out at a height of sqrt(1 + d^2).
  EXPECT_NEAR(std::exp2(-Flight(view_at("0", 0), view_at("10", 0)).at(0.5).zoom), std::sqrt(101.0), 1e-9);
}

TEST(Flight, IsSmoothBetweenAnyDepths) {
  for (const View& to : far_flung_views()) {
    const View from = view_at("0.25", 3000);
    const Flight flight(from, to);
    const int steps = int(flight.length() / 2) + 2;
    View before = from;
    for (int step = 1; step <= steps; ++step) {
      const View now = flight.at(double(step) / steps);
      // A step of length 2 is about four doublings, and either view holds the other's centre nearby.
      ASSERT_LT(std::abs(now.zoom - before.zoom), 4.2);
      ASSERT_LT(
          glm::length(now.zoom < before.zoom ? now.locate(before.x, before.y) : before.locate(now.x, now.y)),
          4);
      before = now;
    }
    EXPECT_EQ(before, to);
  }
}

TEST(Flight, ACruiseDoesNotDependOnItsSteps) {
  View stepped = view_at("1e40", 200);
  const View direct = cruise(stepped, {0.2, -0.1}, 0.7, 3);
  for (int step = 0; step < 30; ++step) stepped = cruise(stepped, {0.2, -0.1}, 0.7, 0.1);
  EXPECT_LT(glm::length(direct.locate(stepped.x, stepped.y)), 1e-9);
  EXPECT_NEAR(stepped.zoom, 202.1, 1e-9);
}

}  // namespace
}  // namespace sky
