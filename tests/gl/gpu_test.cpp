// What a GPU asks of us that llvmpipe does not.
#include <regex>

#include "catalogue/family_tree.hpp"
#include "gl_test.hpp"
#include "render/cache_budget.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

using Gpu = GpuTest;

TEST_F(Gpu, NoProgramIsLinkedInFlight) {
  int links = 0;
  const Intercept<glLinkProgram> count([&](auto real, GLuint program) {
    ++links;
    real(program);
  });
  for (const char* preset : {"default", "classic", "sunrise", "star-nest", "kali", "parallax"}) {
    Shaders own_shaders;
    Renderer own(own_shaders, maps);
    Scene scene = load_preset(preset);
    scene.view = view_at("-3", 0);
    for (int frame = 0; frame < 30; ++frame) {
      own.draw_moving(scene, 3, canvas({64, 36}, GL_RGBA8));
      if (frame == 0) links = 0;
      scene.view = scene.view.panned({0.2, 0}).zoomed_to(frame / 25.0);
    }
    EXPECT_EQ(links, 0) << preset;
  }
}

TEST_F(Gpu, NoPassMapsMoreFieldsThanTheLeastVaryingsHold) {
  int most = 0;
  const Intercept<glShaderSource> watch([&](auto real, GLuint shader, GLsizei count, auto texts, auto sizes) {
    if (std::cmatch found; std::regex_search(texts[0], found, std::regex("define MAPPINGS ([0-9]+)")))
      most = std::max(most, std::stoi(found[1]));
    real(shader, count, texts, sizes);
  });
  Scene scene = load_preset("kali");
  scene.layers.resize(16, scene_of("nebula", {"detail=4"}).layers[0]);
  moving(scene, {32, 18});
  // A vector for each field, one for each two, and the position.
  EXPECT_GT(most, 4);
  EXPECT_LE(4 * (most + (most + 1) / 2 + 1), 60);
}

/// The memory of every texture in the context.
double texture_bytes() {
  double bytes = 0;
  for (GLuint name = 1; name < 1000; ++name) {
    if (glIsTexture(name) == GL_FALSE) continue;
    gl::bind_texture(0, name);
    const auto its = [](GLenum what) {
      GLint value = 0;
      glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, what, &value);
      return double(value);
    };
    bytes += its(GL_TEXTURE_WIDTH) * its(GL_TEXTURE_HEIGHT) *
             (its(GL_TEXTURE_RED_SIZE) + 3 * its(GL_TEXTURE_ALPHA_SIZE)) / 8;
  }
  return bytes;
}

TEST_F(Gpu, CachesKeepToTheirBudget) {
  junk.reset();
  const Intercept<glDrawArrays> only_allocate([](auto...) {});
  Scene scene = load_preset("kali");
  apply_setting(scene, "star_nest.downsample=1");
  for (int frame = 0; frame < 10; ++frame) {
    scene.view.zoom = frame / 10.0;
    renderer.draw_moving(scene, 1, canvas({3840, 2160}, GL_RGBA8));
  }
  EXPECT_GT(texture_bytes(), kCacheBytes / 4);
  EXPECT_LT(texture_bytes(), kCacheBytes);
}

TEST_F(Gpu, AllTexturesOfAUniverseFitThatBudgetAt4K) {
  junk.reset();
  const Intercept<glDrawArrays> only_allocate([](auto...) {});
  const Intercept<glDrawArraysInstanced> no_sprites([](auto...) {});
  const Intercept<glClear> no_clears([](auto...) {});
  Scene scene = load_preset("cosmos");
  const gl::Canvas window = canvas({3840, 2160}, GL_RGBA8);
  const double of_window = texture_bytes();
  scene.view = parent_of(scene, nearest_of(scene, Family::kMoon)).value().view;
  renderer.draw_moving(scene, kUsualCoarseness, window);
  EXPECT_LT(texture_bytes() - of_window, kCacheBytes);
  renderer.draw_sharp(scene, window);
  EXPECT_LT(texture_bytes() - of_window, kCacheBytes);
  EXPECT_GT(texture_bytes(), kCacheBytes / 4);
}

TEST_F(Gpu, CachesFitTheDriversTexturesAndALargerWindowIsRefused) {
  const Intercept<glGetIntegerv> limit([](auto real, GLenum what, GLint* value) {
    real(what, value);
    if (what == GL_MAX_TEXTURE_SIZE) *value = 256;
  });
  EXPECT_GT(moving(scene_of("star_nest", {"downsample=1"}), {256, 32}).mean(), 0.02);
  EXPECT_THROW(moving(load_preset("default"), {258, 32}), Failure);
}

}  // namespace
}  // namespace sky
