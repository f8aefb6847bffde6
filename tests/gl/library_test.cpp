// The public API, as a game uses it.
#include <starfield/render.hpp>

#include "gl_test.hpp"

namespace sky {
namespace {

using Library = GlTest;

TEST(LibraryCore, GivesAMapWithNamesAndLanes) {
  starfield::Scene scene = starfield::Scene::load("strategy-map");
  scene.set("map.lanes=0");
  const starfield::Map map = scene.map();
  ASSERT_GT(map.systems.size(), 100);
  EXPECT_EQ(map.lanes.size(), map.systems.size() - 1);
  for (const starfield::Map::Lane& lane : map.lanes) {
    const auto& from = map.systems.at(lane.from);
    const auto& to = map.systems.at(lane.to);
    EXPECT_NEAR(lane.length, std::hypot(from.x - to.x, from.y - to.y), 1e-9);
    EXPECT_NE(from.name, to.name);
  }
  EXPECT_EQ(scene.map("map").systems.back().name, map.systems.back().name);
  EXPECT_THROW(scene.map("nebula"), starfield::Error);
}

TEST(LibraryCore, WalksFromAGalaxyDownToAMoon) {
  starfield::Scene scene = starfield::Scene::load("cosmos");
  const starfield::Place galaxy = scene.whereabouts().at(0);
  const starfield::Place moon = scene.nearest(1, {.family = "moon"}).at(0);
  const starfield::Place planet = scene.place(moon.parent);
  const starfield::Place sun = scene.place(planet.parent);
  EXPECT_EQ(sun.parent, galaxy.address);
  EXPECT_EQ(scene.children(galaxy.address, 3, {.family = "sun"}).at(2).parent, galaxy.address);
  const std::vector<starfield::Place> planets = scene.children(sun.address);
  EXPECT_EQ(
      std::count_if(planets.begin(), planets.end(), [&](const auto& one) { return one.id == planet.id; }), 1);
  EXPECT_GT(moon.period, 0);

  scene.set_view(moon.view);
  EXPECT_EQ(scene.whereabouts().back().address, moon.address);
  for (const starfield::Sight& sight : scene.sights(320, 180))
    EXPECT_EQ(scene.place(scene.address(sight)).id, sight.id);
  const starfield::Star star = scene.stars(320, 180).back();
  EXPECT_EQ(scene.place(scene.address(star, 320, 180)).id, star.id);
  EXPECT_THROW(scene.place("nowhere"), starfield::Error);
  EXPECT_THROW(scene.nearest(1, {.class_name = "teapot"}), starfield::Error);
}

TEST(LibraryCore, FindsWorldsByTraitsAndWordsWithTheirFiguresAndEclipses) {
  const starfield::Scene scene = starfield::Scene::load("odyssey");
  const starfield::Place earth = scene.find("earth with a big moon", 1).at(0);
  EXPECT_EQ(scene.nearest(1, {.class_name = "temperate"}, {"large-moon"}).at(0).address, earth.address);
  const starfield::Figures figures = scene.figures(earth.address);
  EXPECT_NEAR(figures.gravity, figures.mass * std::pow(6371 / figures.radius_km, 2), 1e-9);
  EXPECT_EQ(std::count(figures.traits.begin(), figures.traits.end(), "seas"), 1);
  EXPECT_EQ(scene.eclipses(earth.address, 3).at(2).moon, earth.address + "/1");
  EXPECT_THROW(scene.eclipses(earth.parent, 1), starfield::Error);
  EXPECT_THROW(scene.nearest(1, {}, {"teapots"}), starfield::Error);
  EXPECT_THROW(scene.find("teapot", 1), starfield::Error);
}

TEST(LibraryCore, ListsClassesThatAFilterCanFind) {
  const std::vector<starfield::SightClass> all = starfield::classes();
  ASSERT_GE(all.size(), 37U);
  const starfield::Place found =
      starfield::Scene::load("cosmos").nearest(1, {all.back().family, all.back().class_name}).at(0);
  EXPECT_EQ(found.title, all.back().title);
}

std::vector<GLint> gl_state() {
  std::vector<GLint> state;
  const auto add = [&](std::initializer_list<GLenum> names) {
    for (const GLenum name : names) {
      std::array<GLint, 4> values{};
      glGetIntegerv(name, values.data());
      state.insert(state.end(), values.begin(), values.end());
    }
  };
  add({GL_ACTIVE_TEXTURE,
       GL_CURRENT_PROGRAM,
       GL_VERTEX_ARRAY_BINDING,
       GL_ARRAY_BUFFER_BINDING,
       GL_PIXEL_UNPACK_BUFFER_BINDING,
       GL_DRAW_FRAMEBUFFER_BINDING,
       GL_READ_FRAMEBUFFER_BINDING,
       GL_VIEWPORT,
       GL_SCISSOR_BOX,
       GL_SCISSOR_TEST,
       GL_BLEND,
       GL_BLEND_SRC_RGB,
       GL_BLEND_DST_ALPHA,
       GL_BLEND_EQUATION_RGB,
       GL_DEPTH_TEST,
       GL_CULL_FACE,
       GL_COLOR_WRITEMASK,
       GL_COLOR_CLEAR_VALUE,
       GL_POLYGON_MODE,
       GL_UNPACK_ROW_LENGTH,
       GL_UNPACK_ALIGNMENT,
       GL_CLIP_ORIGIN,
       GL_CLIP_DEPTH_MODE});
  const auto active = GLenum(state[0]);
  for (GLenum unit = 0; unit < 16; ++unit) {
    glActiveTexture(GL_TEXTURE0 + unit);
    add({GL_TEXTURE_BINDING_2D, GL_SAMPLER_BINDING});
  }
  glActiveTexture(active);
  return state;
}

TEST_F(Library, DrawsTheSameSkyWhateverTheCallersStateAndLeavesItAlone) {
  constexpr glm::ivec2 kSize{320, 180};
  const Picture expected = settled(load_preset("default"), {kSize});
  target.clear();
  const gl::Buffer buffer;
  const gl::VertexArray vertices;
  glBindVertexArray(vertices.name());
  for (const GLenum binding : std::array<GLenum, 2>{GL_ARRAY_BUFFER, GL_PIXEL_UNPACK_BUFFER})
    glBindBuffer(binding, buffer.name());
  for (const GLenum feature : std::array<GLenum, 4>{GL_BLEND, GL_SCISSOR_TEST, GL_DEPTH_TEST, GL_CULL_FACE})
    glEnable(feature);
  glBlendEquation(GL_FUNC_SUBTRACT);
  glScissor(1, 2, 3, 4);
  glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
  glClearColor(1, 0, 1, 1);
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 7);
  glActiveTexture(GL_TEXTURE5);
  const std::vector<GLint> before = gl_state();
  {
    starfield::Renderer sky(SDL_GL_GetProcAddress);
    for (const char* preset : {"kali", "classic", "default"}) sky.draw(starfield::Scene::load(preset));
    EXPECT_EQ(gl_state(), before);
    EXPECT_GT(psnr(Picture(kSize), expected), 24);
    sky.draw_settled(starfield::Scene());
  }
  EXPECT_EQ(gl_state(), before);
  EXPECT_LE(largest_difference(Picture(kSize), expected), kOneLevel);
}

/// A game's own context, which may be of the compatibility profile.
class OldStyleContext {
 public:
  OldStyleContext() {
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_COMPATIBILITY);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, 0);
    own_ = SDL_GL_CreateContext(SDL_GL_GetCurrentWindow());
  }
  ~OldStyleContext() {
    SDL_GL_MakeCurrent(SDL_GL_GetCurrentWindow(), before_);
    SDL_GL_DeleteContext(own_);
  }
  OldStyleContext(const OldStyleContext&) = delete;
  OldStyleContext& operator=(const OldStyleContext&) = delete;

 private:
  SDL_GLContext before_ = SDL_GL_GetCurrentContext();
  SDL_GLContext own_;
};

GLint state_at(GLenum name, GLuint index) {
  std::array<GLint, 4> values{};
  glGetIntegeri_v(name, index, values.data());
  return values[0];
}

TEST_F(Library, KeepsTheOldestAndTheNewestKindsOfState) {
  constexpr GLenum kAlphaTest = 0x0BC0;
  constexpr glm::ivec2 kSize{160, 90};
  const Picture expected = settled(load_preset("default"), {kSize});
  const OldStyleContext game;
  gl::Target screen;
  screen.reshape(kSize, GL_RGBA8);
  screen.clear();
  glEnable(kAlphaTest);
  reinterpret_cast<void (*)(GLenum, GLfloat)>(SDL_GL_GetProcAddress("glAlphaFunc"))(GL_GREATER, 0.5F);
  glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
  glEnablei(GL_BLEND, 2);
  glBlendFunciARB(2, GL_DST_COLOR, GL_ZERO);
  glViewportIndexedf(3, 5, 6, 7, 8);
  Shaders().screen("stars/heat_map.frag");  // In use, and flagged for deletion.
  const std::vector<GLint> before = gl_state();

  starfield::Renderer(SDL_GL_GetProcAddress).draw_settled(starfield::Scene());
  EXPECT_EQ(glGetError(), GL_NO_ERROR);
  EXPECT_LE(largest_difference(Picture(kSize), expected), kOneLevel);
  EXPECT_EQ(gl_state(), before);
  EXPECT_TRUE(glIsEnabled(kAlphaTest));
  EXPECT_TRUE(glIsEnabledi(GL_BLEND, 2));
  EXPECT_EQ(state_at(GL_BLEND_SRC_RGB, 2), GL_DST_COLOR);
  EXPECT_EQ(state_at(GL_VIEWPORT, 3), 5);
}

/// The library has a loader of its own, so this watches it through the function that it is given.
int largest_draw = 0;

void* watching_loader(const char* name) {
  if (std::string_view(name) != "glDrawArrays") return SDL_GL_GetProcAddress(name);
  const PFNGLDRAWARRAYSPROC watch = [](GLenum mode, GLint first, GLsizei count) {
    std::array<GLint, 4> viewport{};
    glGetIntegerv(GL_VIEWPORT, viewport.data());
    largest_draw = std::max(largest_draw, viewport[2] * viewport[3]);
    glDrawArrays(mode, first, count);
  };
  return reinterpret_cast<void*>(watch);
}

TEST_F(Library, ASettledPictureIsDrawnInSmallPieces) {
  constexpr glm::ivec2 kSize{701, 301};
  const Picture expected = settled(load_preset("default"), {kSize});
  target.clear();
  starfield::Renderer(watching_loader).draw_settled(starfield::Scene());
  EXPECT_EQ(largest_draw, Renderer::kTile.x * Renderer::kTile.y);
  EXPECT_LE(largest_difference(Picture(kSize), expected), kOneLevel);
}

TEST(LibraryCore, ScenesAreValuesAndErrorsChangeNothing) {
  const starfield::Scene original = starfield::Scene::load("fractal");
  starfield::Scene scene = original;
  scene.set_view(starfield::View("1e300", "0", 1000).panned(0.5, 0).zoomed(2));
  scene.set("fractal_stars.gain=30");
  scene.set_time(4);
  EXPECT_EQ(original.view(), starfield::View());
  EXPECT_EQ(scene.view().zoom(), 1002);
  const std::string text = scene.text();
  EXPECT_THROW(scene.set("fractal_stars.gain=1000"), starfield::Error);
  EXPECT_THROW(scene.set_time(NAN), starfield::Error);
  EXPECT_THROW(scene.stars(0, 10), starfield::Error);
  EXPECT_THROW(starfield::View("east", "0", 0), starfield::Error);
  EXPECT_EQ(starfield::Scene::parse(scene.text()).text(), text);
  EXPECT_EQ(original.layer_names(), std::vector<std::string>{"fractal_stars"});

  const auto expected = stars_by_id(load_preset("fractal"));
  const std::vector<starfield::Star> stars = original.stars(1920, 1080);
  EXPECT_EQ(stars.size(), expected.size());
  for (const starfield::Star& star : stars) EXPECT_EQ(glm::dvec2(star.x, star.y), expected.at(star.id).pixel);
}

}  // namespace
}  // namespace sky
