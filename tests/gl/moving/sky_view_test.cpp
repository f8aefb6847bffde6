// The viewer's picture, on a driver that waits for the display, fails, or loses its memory.
#include "app/sky_view.hpp"

#include <cstring>
#include <thread>

#include "gl_test.hpp"

namespace {
std::time_t seconds_slept = 0;
}

// The linker sends our calls of time() here.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" [[gnu::visibility("default")]] std::time_t __wrap_time(std::time_t* /*unused*/) {
  return std::chrono::system_clock::to_time_t(std::chrono::system_clock::now()) + seconds_slept;
}

namespace sky {
namespace {

using namespace std::chrono_literals;

class ViewerSky : public GpuTest {
 protected:
  void draw(glm::ivec2 size = {64, 36}, double budget = 40) {
    const gl::Canvas window = canvas(size, GL_RGBA8);
    view.draw(scene, window, window, {.budget_milliseconds = budget});
  }
  void settle() {
    while (!view.finished()) {
      if (view.can_refine()) view.refine();
    }
  }

  Scene scene = scene_of("nebula", {"detail=4"});
  OffscreenRenderer offscreen{shaders, maps};
  Notices notices;
  SkyView view{shaders, offscreen, notices};
};

/// Where a driver makes us wait for the display: in the swap, or at the next touch of the window.
class ViewerVsync : public ViewerSky, public testing::WithParamInterface<bool> {};

TEST_P(ViewerVsync, AFastGpuGetsTheFinestNebulae) {
  bool swapped = false;
  const auto wait_for_display = [&] {
    if (std::exchange(swapped, false)) std::this_thread::sleep_for(40ms);
  };
  int finishes = 0;
  const Intercept<glFinish> finish([&](auto real) {
    ++finishes;
    wait_for_display();
    real();
  });
  const Intercept<glBindFramebuffer> bind([&](auto real, GLenum kind, GLuint name) {
    if (name == target.canvas().framebuffer) wait_for_display();
    real(kind, name);
  });
  for (int frame = 0; frame < 400 && (frame == 0 || view.report().coarseness > 1); ++frame) {
    scene.view = scene.view.panned({0.01, 0});
    draw();
    glFlush();
    swapped = true;
    if (GetParam()) wait_for_display();
  }
  EXPECT_EQ(view.report().coarseness, 1);
  settle();
  EXPECT_EQ(finishes, 0);
}

INSTANTIATE_TEST_SUITE_P(InTheSwapOrLater, ViewerVsync, testing::Bool());

TEST_F(ViewerSky, ASlowGpuGetsCoarserNebulae) {
  for (int frame = 0; frame < 30; ++frame) {
    scene.view.zoom += 0.01;
    draw({16, 1080}, 1e-6);
    glFinish();
  }
  EXPECT_EQ(view.report().coarseness, 4);
}

TEST_F(ViewerSky, ARejectedShaderGetsAMessageAndTheNextSceneIsDrawn) {
  for (const char* rejected : {"A star's core", "four points in each pixel"}) {  // In motion, and at rest.
    const Intercept<glShaderSource> reject(
        [&](auto real, GLuint shader, GLsizei count, auto texts, auto sizes) {
          const char* broken = "#error";
          real(shader, count, std::strstr(texts[0], rejected) != nullptr ? &broken : texts, sizes);
        });
    notices.withdraw_errors();
    scene = scene_of(*rejected == 'A' ? "parallax_stars" : "star_nest");
    draw();
    settle();
    ASSERT_EQ(notices.list().size(), 1);
    EXPECT_MENTIONS(notices.list()[0].text, "rejected a shader");

    scene = scene_of("nebula");
    draw();
    settle();
    draw();
    const Picture shown({64, 36});
    EXPECT_EQ(largest_difference(shown, settled(scene, {{64, 36}})), 0);
  }
}

TEST_F(ViewerSky, ATextureThatIsRefusedGetsAMessage) {
  draw();
  const Intercept<glCheckFramebufferStatus> refuse(
      [](auto...) { return GLenum{GL_FRAMEBUFFER_UNSUPPORTED}; });
  scene = load_preset("star-nest");
  draw();
  ASSERT_EQ(notices.list().size(), 1);
  EXPECT_MENTIONS(notices.list()[0].text, "no room");
  EXPECT_FALSE(view.can_refine());
}

TEST_F(ViewerSky, WhatWasLostInASleepIsDrawnAgain) {
  draw();
  const Picture quick({64, 36});
  settle();
  draw();
  const Picture fine({64, 36});
  EXPECT_FALSE(view.recover_from_sleep());

  for (GLuint name = 1; name < 100; ++name) {
    if (glIsFramebuffer(name) == GL_FALSE) continue;
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    glClearBufferfv(GL_COLOR, 0, std::array{1.0F, 0.0F, 1.0F, 1.0F}.data());
  }
  seconds_slept += 60;
  EXPECT_TRUE(view.recover_from_sleep());
  draw();
  EXPECT_EQ(largest_difference(Picture({64, 36}), quick), 0);
  settle();
  draw();
  EXPECT_EQ(largest_difference(Picture({64, 36}), fine), 0);
}

}  // namespace
}  // namespace sky
