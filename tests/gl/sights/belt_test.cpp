// A belt surrounds the inner planets, so most views of them lie within its rectangle and show none of it.
#include "body_support.hpp"
#include "gl_test.hpp"
#include "sights/bodies/system.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"

namespace sky {
namespace {

class Belt : public GlTest {
 protected:
  static constexpr glm::ivec2 kSize{320, 320};

  static Scene system_with(const std::string& belts) {
    return scene_of("systems",
                    {"arrangement=single", "motion=1", "planets=0", "radius=0.55", "belts=" + belts});
  }

  void SetUp() override {
    const Layer& layer = scene.layers[0];
    for (const Sight& sight : sights_of(view_of(scene, layer), {Rect::of_picture(kSize)})) {
      if (sight.lineage.planet == System::kBelt && sight.lineage.moon < 0) belt = sight;
    }
    ASSERT_GT(belt.radius, 0);
    ShaderValues values;
    shader = kind_of(layer)->paint(belt, values);
  }

  Scene scene = system_with("1");
  Sight belt;
  SightShader shader{};
};

TEST_F(Belt, PaintsNothingInItsHoleAndBeginsJustBeyondIt) {
  const Picture with = linear(scene, kSize);
  const Picture without = linear(system_with("0"), kSize);
  const auto difference_within = [&](double holes) {
    return with.mean([&](int x, int y) {
      const glm::dvec2 point = belt.centre + (with.point(x, y) - belt.centre) / holes;
      return shader.hole_holds(belt, {point, point}) ? Picture::level(with.at(x, y) - without.at(x, y)) : 0;
    });
  };
  EXPECT_LT(difference_within(1), 1e-12);
  EXPECT_GT(difference_within(1.1), 1e-7);
}

TEST_F(Belt, IsNotDrawnWhileTheViewLiesInItsHole) {
  int draws = 0;
  const Intercept<glDrawArraysInstanced> count([&](auto real, auto... arguments) {
    ++draws;
    real(arguments...);
  });
  const auto draws_in_a_zoom = [&](Scene shown) {
    shown.view = shown.view.panned(belt.centre + 0.7 * belt.radius * shader.hole.x * shader.axis);
    renderer.drop_caches();
    draws = 0;
    for (int frame = 0; frame < 4; ++frame) {
      shown.view = shown.view.zoomed_to(6 + 0.01 * frame);
      moving(shown, kSize);
    }
    return draws;
  };
  draws_in_a_zoom(scene);  // The first frames also draw to prepare shaders.
  EXPECT_EQ(draws_in_a_zoom(scene), draws_in_a_zoom(system_with("0")));
}

}  // namespace
}  // namespace sky
