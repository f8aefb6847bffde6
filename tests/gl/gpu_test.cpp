// What a GPU asks of us that llvmpipe does not. Each test takes the GPU's path, whatever the driver.
#include <regex>

#include "gl_test.hpp"

namespace sky {
namespace {

class Gpu : public GlTest {
  Intercept<glGetString> name_{[](auto real, GLenum what) {
    return what == GL_RENDERER ? reinterpret_cast<const GLubyte*>("GPU") : real(what);
  }};
};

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

}  // namespace
}  // namespace sky
