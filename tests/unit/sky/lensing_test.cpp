#include "sights/lensing/deflection.hpp"
#include "sights/lensing/lenses.hpp"
#include "support.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

TEST(Deflection, HasTheKnownValues) {
  EXPECT_NEAR(kCriticalImpact, std::sqrt(27.0) / 2, 1e-14);
  EXPECT_NEAR(closest_approach(kCriticalImpact * (1 + 1e-12)), 1.5, 1e-5);  // The photon sphere.
  for (const auto& [impact, angle] : {std::pair(100.0, 0.02030),
                                      {10, 0.23614},
                                      {5, 0.59040},
                                      {3, 1.71939},
                                      {1.01 * kCriticalImpact, 4.22966}})
    EXPECT_NEAR(deflection(impact), angle, 1e-5) << impact;
  EXPECT_NEAR(deflection(1e5) * 1e5, 2, 1e-3);  // Einstein's value for a weak field.
}

TEST(Lens, DisplacesARayByItsDeflection) {
  const Lens lens({0.3, -0.1}, 0.001, 1);
  EXPECT_NEAR(lens.source_of({0.309, -0.1}).place.x, 0.309 - 0.001 * Lens::kSkyDistance * deflection(9),
              1e-7);
  const LensSource inside_ring = lens.source_of({0.3, -0.095});
  EXPECT_TRUE(inside_ring.secondary);
  EXPECT_NEAR(inside_ring.place.y, -0.095 - 0.001 * Lens::kSkyDistance * 0.59040, 2e-4);
  const glm::dvec2 near_edge(0.3 + 0.999 * lens.reach(), -0.1);
  EXPECT_NEAR(glm::distance(lens.source_of(near_edge).place, near_edge), 0, 1e-7);
}

TEST(Lens, GivesAStarTwoImagesOnOppositeSidesThatLeadBackToIt) {
  const Lens lens({0.2, 0.1}, 0.02, 1, {0.1, -0.05});
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const glm::dvec2 source = lens.centre() + random.uniform(0, 0.4) * unit_vector(random.uniform());
    std::vector<LensImage> images;
    lens.add_images(source, images);
    ASSERT_EQ(images.size(), 2U);
    EXPECT_LT(glm::dot(images[0].place - lens.centre(), images[1].place - lens.centre()), 0);
    for (const LensImage& image : images) {
      EXPECT_LT(glm::distance(lens.source_of(image.place).place, source), 1e-5);
      EXPECT_GT(glm::distance(image.place, lens.centre()), lens.shadow());
      EXPECT_LE(glm::distance(image.place, source), lens.farthest_shift());
      EXPECT_LE(image.magnification, Lens::kMostMagnification);
    }
  }
}

TEST(Lens, MagnifiesAStarAsItDoesAnArea) {
  constexpr double kStep = 1e-4;
  const Lens lens({0, 0}, 0.002, 1);
  for (const double radius : {0.012, 0.02, 0.05}) {
    std::array<std::vector<LensImage>, 3> images;
    lens.add_images({radius, 0}, images[0]);
    lens.add_images({radius + kStep, 0}, images[1]);
    lens.add_images({radius, kStep}, images[2]);
    const double area =
        (images[1][0].place.x - images[0][0].place.x) * images[2][0].place.y / (kStep * kStep);
    EXPECT_NEAR(images[0][0].magnification / area, 1, 0.02) << radius;
  }
}

Lenses random_lenses(Random& random) {
  std::vector<Sight> holes(size_t(1 + random.below(3)));
  for (Sight& hole : holes) {
    hole.centre = random.uniform() * unit_vector(random.uniform());
    hole.radius = std::exp2(random.uniform(-6, 3));
  }
  Lenses lenses;
  lenses.add_behind(make_layer("black_holes"), holes);
  return lenses;
}

TEST(Lenses, BoundTheSourcesOfAnyRectangleAndNeedNoLensThatMissesIt) {
  Random random(2);
  int secondaries = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const Lenses lenses = random_lenses(random);
    const glm::dvec2 middle = random.uniform() * unit_vector(random.uniform());
    const double half = std::exp2(random.uniform(-6, 0));
    const Rect rect = Rect{middle, middle}.grown(half);
    const SourceBounds bounds = lenses.sources_of(rect);
    const Lenses near = lenses.within(rect);
    for (int point = 0; point < 50; ++point) {
      const glm::dvec2 image = middle + glm::dvec2{random.uniform(-half, half), random.uniform(-half, half)};
      const LensSource source = lenses.source_of(image);
      ASSERT_TRUE(
          (source.secondary ? bounds.secondary : bounds.primary).value().grown(1e-9).contains(source.place))
          << trial;
      ASSERT_EQ(near.source_of(image).place, source.place);
      secondaries += source.secondary ? 1 : 0;
    }
  }
  EXPECT_GT(secondaries, 1000);
}

TEST(Lenses, LetTheSkySlideBehindAHoleInAPan) {
  const auto images_after = [](double pan) {
    Lenses lenses;
    lenses.add_behind(make_layer("black_holes"), {{.centre = {-pan, 0}, .radius = 0.4}});
    std::vector<LensImage> images;
    lenses.add_images({-pan, 0.03}, images);
    return glm::normalize(images.at(0).place - glm::dvec2(-pan, 0));
  };
  EXPECT_NEAR(images_after(0).y, 1, 1e-9);
  EXPECT_LT(images_after(0.3).y, 0.6);  // The image has gone part of the way round the ring.
}

}  // namespace
}  // namespace sky
