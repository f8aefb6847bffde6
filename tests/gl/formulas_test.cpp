// The shaders against the published formulas, worked on the CPU in doubles.
#include "gl_test.hpp"
#include "sights/resolved_scene.hpp"
#include "world/noise/noise_grid.hpp"

namespace sky {
namespace {

using Formulas = GlTest;

/// Gradient noise from 0 to 1. Only the choice of gradients is taken from the product.
double reference_noise(const NoiseGrid& grid, glm::dvec2 place) {
  const glm::dvec2 cell = glm::floor(place);
  const glm::dvec2 within = place - cell;
  const auto corner = [&](int right, int up) {
    const glm::uvec2 index = grid.cell + glm::uvec2(glm::ivec2(cell) + glm::ivec2(right, up));
    uint32_t bits = (index.x * 0x8DA6B343U + grid.salt) ^ (index.y * 0xD8163841U);
    bits = (bits ^ (bits >> 16)) * 0x7FEB352DU;
    bits = (bits ^ (bits >> 15)) * 0x846CA68BU;
    bits ^= bits >> 16;
    return glm::dot(glm::normalize(glm::dvec2(int32_t(bits), int32_t(bits << 16))),
                    within - glm::dvec2(right, up));
  };
  const glm::dvec2 ease = within * within * within * (within * (within * 6.0 - 15.0) + 10.0);
  return 0.5 + 0.5 * std::lerp(std::lerp(corner(0, 0), corner(1, 0), ease.x),
                               std::lerp(corner(0, 1), corner(1, 1), ease.x), ease.y);
}

TEST_F(Formulas, ClassicNebula) {
  Scene scene = scene_of("nebula", {"style=classic", "color=#ff8040", "density=0.15", "falloff=3"});
  for (const View& view : {view_at("0", 0), view_at("1e300", 1000)}) {
    scene.view = view;
    const Picture picture = display(scene, {320, 180});
    std::vector<NoiseGrid> grids;
    for (int octave = 5; octave >= 0; --octave)
      grids.emplace_back(view_of(scene, scene.layers[0]), kReferenceAspect / 2, int(view.zoom) + octave);
    const double error = picture.mean([&](int x, int y) {
      double value = 0;
      for (const NoiseGrid& grid : grids)
        value = reference_noise(grid, grid.origin + picture.point(x, y) * grid.frequency + value);
      return Picture::level(picture.at(x, y) - from_hex(0xff8040) * std::pow(value + 0.15, 3));
    });
    EXPECT_LT(error, 0.1 * kOneLevel);
    EXPECT_GT(picture.mean(), 0.1);
  }
}

glm::dvec3 reference_nest(const StarNest& nest, glm::dvec2 uv) {
  const double turn = nest.rotate * std::numbers::pi / 180;
  const double tilt = nest.tilt * std::numbers::pi / 180;
  glm::dvec3 ray(uv.x * nest.zoom * std::cos(turn) + std::sin(turn), uv.y * nest.zoom,
                 std::cos(turn) - uv.x * nest.zoom * std::sin(turn));
  ray = {ray.x * std::cos(tilt) + ray.y * std::sin(tilt), ray.y * std::cos(tilt) - ray.x * std::sin(tilt),
         ray.z};
  glm::dvec3 sum(0);
  double fade = 0.01;
  for (int slice = 0; slice < nest.volsteps; ++slice) {
    const double s = 0.1 + slice * nest.stepsize;
    glm::dvec3 p = glm::abs(nest.frequency_variation -
                            glm::mod(glm::dvec3(1, 0.5, 0.5) + ray * s / 2.0, 2 * nest.frequency_variation));
    double a = 0;
    double length = 0;
    for (int round = 0; round < nest.iterations; ++round) {
      p = glm::abs(p) / glm::dot(p, p) - nest.sparsity;
      a += std::abs(glm::length(p) - length);
      length = glm::length(p);
    }
    if (slice >= 7) fade *= 1 - std::max(0.0, nest.dark_matter - 0.001 * a * a);
    sum += (glm::dvec3(s, s * s, std::pow(s, nest.blue_power)) * a * a * a * nest.brightness + 1.0) * fade;
    fade *= nest.distfading;
  }
  return glm::clamp(glm::mix(glm::dvec3(glm::length(sum)), sum, nest.saturation), 0.0, 1.2);
}

TEST_F(Formulas, StarNestInBothPublishedVersions) {
  for (Scene scene :
       {scene_of("star_nest", {"mode=classic"}), scene_of("star_nest", {"mode=classic", "rotate=30"}),
        scene_of("star_nest", {"mode=classic", "rotate=30", "tilt=46"}), load_preset("kali")}) {
    apply_setting(scene, "star_nest.flicker_suppression=0");
    const StarNest& nest = *scene.layers[0].as<StarNest>();
    const Picture picture = display(scene, {96, 54});
    const auto reference = [&](int x, int y) {
      glm::dvec3 sum(0);
      for (const glm::dvec2 sample : {glm::dvec2(-3, 1), {-1, -3}, {1, 3}, {3, -1}})
        sum += reference_nest(nest, (picture.point(x, y) + sample / 8.0 / 54.0) / kReferenceAspect);
      return glm::min(sum / 4.0, 1.0);
    };
    // The fractal is chaotic, so single floats part from doubles in a few pixels.
    const double agreeing = picture.mean(
        [&](int x, int y) { return Picture::level(picture.at(x, y) - reference(x, y)) < kOneLevel ? 1 : 0; });
    EXPECT_GT(agreeing, 0.97);
    EXPECT_NEAR(picture.mean([&](int x, int y) { return Picture::level(reference(x, y)); }) / picture.mean(),
                1, 0.005);
  }
}

TEST_F(Formulas, ATurnedStarNestPansWithTheView) {
  // One slice, whose distance makes it move with the world.
  Scene scene = scene_of("star_nest", {"mode=classic", "rotate=30", "tilt=46", "volsteps=1", "start=0.5",
                                       "flicker_suppression=0", "brightness=0.01"});
  std::get<StarNest>(scene.layers[0].settings).zoom = kReferenceAspect;
  const Picture before = display(scene, {64, 64});
  scene.view = scene.view.panned({5.0 / 64, 3.0 / 64});
  const Picture after = display(scene, {64, 64});
  const double error = after.mean([&](int x, int y) {
    return x < 59 && y < 61 ? Picture::level(after.at(x, y) - before.at(x + 5, y + 3)) : 0;
  });
  EXPECT_LT(error, 0.05 * mean_difference(before, after));
}

TEST_F(Formulas, HaloProfileOfASunAndOfAHaloStar) {
  const auto check = [&](const Scene& scene, double core) {
    const Picture picture = display(scene, {640, 360});
    for (int x = 320; x < 400; ++x) {
      const double beyond = glm::length(picture.point(x, 180)) / kReferenceAspect - core;
      const double e = 1 - std::exp(-std::max(beyond, 0.0) * 48);
      EXPECT_LT(Picture::level(picture.at(x, 180) - glm::mix(Color(1), from_hex(0xff9a4d), e) * (1 - e)),
                1.5 * kOneLevel)
          << x;
    }
  };
  check(scene_of("sun"), 0.035);
  Scene halos = scene_of("halo_stars", {"count=1", "halo_falloff=48", "falloff_spread=0", "color_variety=0",
                                        "halo_color=#ff9a4d"});
  const auto stars = stars_by_id(halos, {8000, 1080});
  const auto lit = std::find_if(stars.begin(), stars.end(),
                                [](const auto& entry) { return entry.second.brightness == 1; });
  halos.view = halos.view.panned(from_pixels(lit->second.pixel, {8000, 1080}));
  check(halos, 0);
}

TEST_F(Formulas, ASunThatOutgrowsTheViewFades) {
  Scene scene = scene_of("sun");
  scene.view.zoom = 8;
  EXPECT_LT(display(scene, {64, 36}).mean(), 1e-4);
}

TEST_F(Formulas, DustDimsAndReddensTheStarsBehindIt) {
  Scene scene = scene_of("point_stars");
  const Picture clear = linear(scene, {320, 180});
  scene.layers.push_back(scene_of("nebula", {"brightness=0", "dust=0.7"}).layers[0]);
  const Picture dusty = linear(scene, {320, 180});
  EXPECT_LT(dusty.mean(), 0.8 * clear.mean());
  EXPECT_GT(dusty.mean([&](int x, int y) { return dusty.at(x, y).r - 1.1 * dusty.at(x, y).b; }), 0);
}

TEST_F(Formulas, BlendModes) {
  Scene scene = scene_of("nebula", {"style=classic", "density=0.4"});
  const Picture back = linear(scene, {32, 18});
  Layer front = scene_of("star_nest").layers[0];
  const Picture own = linear(scene_of("star_nest"), {32, 18});
  const auto error = [&](Blend blend, const auto& formula) {
    front.blend = blend;
    scene.layers = {scene.layers[0], front};
    const Picture both = linear(scene, {32, 18});
    return both.mean(
        [&](int x, int y) { return Picture::level(both.at(x, y) - formula(back.at(x, y), own.at(x, y))); });
  };
  EXPECT_LT(error(Blend::kAdd, [](Color a, Color b) { return a + b; }), 1e-5);
  EXPECT_LT(error(Blend::kScreen, [](Color a, Color b) { return 1.0 - (1.0 - a) * (1.0 - b); }), 1e-5);
  EXPECT_LT(error(Blend::kMultiply,
                  [](Color a, Color b) {
                    return a * (1 - std::min(std::max({b.r, b.g, b.b}), 1.0) + b);
                  }),
            1e-5);
}

}  // namespace
}  // namespace sky
