// Shaders are built in the background, so that a flight does not wait for them.
#include <future>

#include "gl_test.hpp"

namespace sky {
namespace {

class Preparing : public GlTest {
 protected:
  static constexpr glm::ivec2 kSize{300, 300};

  void SetUp() override {
    if (!gl::capabilities().software) GTEST_SKIP() << "only a software renderer has a second context";
    shaders.prepare_in(context->second_context());
    ASSERT_TRUE(shaders.prepares_in_background());
  }

  /// Keeps the second context busy until the result is destroyed.
  std::promise<void> block_the_queue() {
    std::promise<void> gate;
    std::promise<void> entered;
    std::future<void> has_entered = entered.get_future();
    const auto wait = [opened = gate.get_future().share(), entered = std::make_shared<std::promise<void>>(
                                                               std::move(entered))](const gl::Program&) {
      entered->set_value();
      opened.wait();
    };
    EXPECT_FALSE(shaders.prepare("common/screen.vert", "pixel_art/enlarge.frag", "", wait, true));
    has_entered.wait();
    return gate;
  }

  static Scene moon(const std::string& radius) {
    return scene_of("planets",
                    {"arrangement=single", "motion=1", "class=barren", "phase=0", "radius=" + radius});
  }
};

TEST_F(Preparing, ALiveFrameLeavesOutASpeckUntilItsShaderIsReady) {
  Scene scene = moon("0.015");
  renderer.set_live(true);
  std::optional<std::promise<void>> gate = block_the_queue();
  EXPECT_EQ(moving(scene, kSize).mean(), 0);
  gate.reset();
  do {
    scene.time += 0.01;
  } while (moving(scene, kSize).mean() == 0 && scene.time < 1000);
  EXPECT_GT(moving(scene, kSize).mean(), 0);
}

TEST_F(Preparing, NothingElseIsEverLeftOut) {
  const std::promise<void> gate = block_the_queue();
  EXPECT_GT(moving(moon("0.015"), kSize).mean(), 0) << "a frame of a draft film";
  renderer.set_live(true);
  Scene other = moon("0.3");
  apply_setting(other, "planets.class=hazy");
  EXPECT_GT(moving(other, kSize).mean(), 0) << "a large body";
}

TEST_F(Preparing, NoVertexArrayDrawsSightsTwice) {
  // Mesa would compile another vertex shader for one that has been changed several times.
  int arrays = 0, draws = 0;
  const Intercept<glGenVertexArrays> made([&](auto real, auto... arguments) {
    ++arrays;
    real(arguments...);
  });
  const Intercept<glDrawArraysInstanced> drawn([&](auto real, auto... arguments) {
    ++draws;
    real(arguments...);
  });
  for (Scene scene = moon("0.05"); scene.time < 8; ++scene.time) settled(scene, {{32, 32}});
  EXPECT_EQ(draws, 8);
  EXPECT_GE(arrays, draws);
}

TEST_F(Preparing, AFaultyShaderIsReportedWhereItIsUsed) {
  const auto prepare = [&] {
    return shaders.prepare(
        "common/screen.vert", "pixel_art/enlarge.frag", "nonsense\n", [](const gl::Program&) {}, true);
  };
  while (!prepare()) std::this_thread::yield();
  EXPECT_THROW(shaders.screen("pixel_art/enlarge.frag", "nonsense\n"), Failure);
}

}  // namespace
}  // namespace sky
