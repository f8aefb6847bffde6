// No GLSL built-in may be called outside its domain, however a GPU rounds. These tests rewrite each shader on
// its way to the real driver, so that it counts such calls, and nudge the rounding of the other built-ins.
#include "body_support.hpp"
#include "gl_test.hpp"
#include "render/shader_source.hpp"
#include "visiting_support.hpp"

namespace sky {
namespace {

constexpr GLenum kShaderStorageBuffer = 0x90D2;  // Of OpenGL 4.3, which the program itself never uses.
constexpr size_t kLinesAFile = 512;

/// GLSL that replaces the built-ins by counting ones. Each result that feeds them is multiplied by `nudge`.
std::string counting_built_ins(const char* nudge) {
  std::string text = fmt::format(R"(
    #extension GL_ARB_shader_storage_buffer_object : require
    layout(std430) buffer Counts {{ uint counts[]; }};
    #define PLACE (__FILE__ * {} + __LINE__)
    void tally(int place, bool wrong) {{ if (wrong) atomicAdd(counts[place], 1u); }}
    float lowest(float x) {{ return x; }}
    float lowest(vec2 x) {{ return min(x.x, x.y); }}
    float lowest(vec3 x) {{ return min(lowest(x.xy), x.z); }}
    float lowest(vec4 x) {{ return min(lowest(x.xy), lowest(x.zw)); }}
    vec4 checked_finite(int place, vec4 x) {{ tally(place, any(isnan(x)) || any(isinf(x))); return x; }}
    float checked_atan(int place, float y, float x) {{ tally(place, x == 0.0 && y == 0.0); return atan(y, x); }}
    float checked_asin(int place, float x) {{ tally(place, !(abs(x) <= 1.0)); return asin(x); }}
  )",
                                 kLinesAFile);
  for (const std::string_view type : {"float", "vec2", "vec3", "vec4"}) {
    text += fmt::format(R"(
      {0} not_negative(int place, {0} x) {{ tally(place, !(lowest(x) >= 0.0)); return x; }}
      {0} positive(int place, {0} x) {{ tally(place, !(lowest(x) > 0.0)); return x; }}
      {0} checked_step(int place, {0} low, {0} high, {0} x) {{
        positive(place, high - low);
        return smoothstep(low, high, x) * {1};
      }}
    )",
                        type, nudge);
    if (type == "float") continue;
    text += fmt::format(R"(
      {0} checked_step(int place, float a, float b, {0} x) {{ return checked_step(place, {0}(a), {0}(b), x); }}
    )",
                        type);
  }
  return text + fmt::format(R"(
    #define sqrt(x) sqrt(not_negative(PLACE, x))
    #define inversesqrt(x) inversesqrt(positive(PLACE, x))
    #define log(x) log(positive(PLACE, x))
    #define log2(x) log2(positive(PLACE, x))
    #define pow(x, y) pow(positive(PLACE, x), y)
    #define atan(y, x) checked_atan(PLACE, y, x)
    #define asin(x) checked_asin(PLACE, x)
    #define smoothstep(low, high, x) checked_step(PLACE, low, high, x)
    #define floatBitsToUint(x) floatBitsToUint(checked_finite(PLACE, x))
    #define dot(a, b) (dot(a, b) * {0})
    #define length(a) (length(a) * {0})
    #define exp(a) (exp(a) * {0})
    #define abs(a) (abs(a) * {0})
  )",
                            nudge);
}

/// The parameter is the nudge, which is some two units in the last place.
class ShaderDomains : public GpuTest, public testing::WithParamInterface<const char*> {
 protected:
  ShaderDomains() {
    glBindBufferBase(kShaderStorageBuffer, 0, buffer_.name());
    glBufferData(kShaderStorageBuffer, bytes(), counts_.data(), GL_DYNAMIC_DRAW);
  }

  /// A line for each place in a shader that has gone wrong.
  std::string faults() {
    glFinish();
    glGetBufferSubData(kShaderStorageBuffer, 0, bytes(), counts_.data());
    std::string log;
    for (size_t place = 0; place < counts_.size(); ++place) {
      if (counts_[place] > 0)
        log += fmt::format("{}:{}: {} times\n", place / kLinesAFile, place % kLinesAFile, counts_[place]);
    }
    return with_file_names(embedded_shaders(), log);
  }

 private:
  GLsizeiptr bytes() const { return GLsizeiptr(counts_.size() * sizeof(uint32_t)); }

  std::vector<uint32_t> counts_ = std::vector<uint32_t>((embedded_shaders().size() + 1) * kLinesAFile);
  gl::Buffer buffer_;
  Intercept<glShaderSource> rewrite_{[](auto real, GLuint shader, GLsizei count, auto texts, auto sizes) {
    GLint stage = 0;
    glGetShaderiv(shader, GL_SHADER_TYPE, &stage);
    std::string source = texts[0];
    if (stage == GL_FRAGMENT_SHADER)
      source.insert(source.find('\n') + 1, counting_built_ins(GetParam()) + "\n");
    const char* text = source.c_str();
    real(shader, count, &text, sizes);
  }};
};
INSTANTIATE_TEST_SUITE_P(RoundedUpAndDown, ShaderDomains, testing::Values("1.0000002", "0.9999998"));

TEST_P(ShaderDomains, NoBuiltInLeavesItsDomainAndNoFieldHoldsANan) {
  constexpr glm::ivec2 kFullSize(1080, 1080);
  const std::vector<std::pair<std::string, std::vector<std::string>>> forms{
      {"galaxies", {"spiral", "barred", "elliptical", "irregular"}},
      {"galaxies", {"ring", "lenticular", "starburst", "pair"}},
      {"clusters", {"open"}},
      {"shells", {"nested", "filled", "bubble", "pillars", "dark-head", "nursery"}},
      {"shells", {"ring", "bipolar", "remnant"}},
      {"black_holes", {"bare", "jets"}},
      {"planets", {"giant", "rocky", "icy", "ocean"}}};
  for (const auto& [type, names] : forms) {
    for (const std::string& form : names)
      display(scene_of(type, {"arrangement=single", "radius=0.48", "form=" + form}), kFullSize);
  }
  display(scene_of("planets", {"arrangement=single", "rings=all", "tilt=0", "phase=180"}), kFullSize / 2);
  display(scene_of("systems", {"arrangement=single", "radius=2"}), kFullSize);
  display(load_preset("voyage"), {1920, 1080});
  display(load_preset("cosmos"), {960, 540});
  Scene odyssey = load_preset("odyssey");
  for (const double zoom : {2, -4, -17}) {
    odyssey.view = odyssey.view.zoomed_to(zoom);
    display(odyssey, {320, 180});
  }
  // The rest have no fine structure in which a rare value could hide, or take seconds at full size.
  for (const char* preset : {"classic", "galactic-band", "kali", "pixel-art"})
    display(load_preset(preset), {320, 180});
  moving(load_preset("kali"), {320, 180});
  for (const char* preset : {"sunrise", "galactic-band"})
    settled(load_preset(preset),
            {.size = {128, 64}, .transparent = true, .sphere_camera = SphereCamera::panorama()});
  EXPECT_EQ(faults(), "");
}

/// There are many classes to compile, so these round up in every other pixel and down in the rest.
class ClassShaderDomains : public ShaderDomains {};
INSTANTIATE_TEST_SUITE_P(
    RoundedByPixel, ClassShaderDomains,
    testing::Values("(int(gl_FragCoord.x + gl_FragCoord.y) % 2 == 0 ? 1.0000002 : 0.9999998)"));

TEST_P(ClassShaderDomains, NoClassOfBodyLeavesADomain) {
  for (const SightClass& wanted : body_classes()) {
    Scene scene = single_body(wanted);
    // An odd size puts a pixel at the very middle.
    display(scene, {161, 161});
    scene.time = 1000;
    if (scene.layers[0].as<Planets>() != nullptr) {
      for (const char* phase : {"phase=0", "phase=180"})
        display(with_setting(with_setting(with_setting(scene, "rings=all"), "tilt=0"), phase), {49, 49});
    }
    // The finest detail shows only in small pixels.
    scene.view.zoom = 1;
    display(scene, {4, 2048});
  }
  EXPECT_EQ(faults(), "");
}

TEST_P(ClassShaderDomains, NoCameraLeavesADomain) {
  std::vector<Scene> scenes{visiting(load_preset("cosmos"), kRingedGiant), lone_world({"class=rock"}),
                            visiting(load_preset("cosmos"), "stars:3:-2:0")};
  for (const Scene& scene : scenes) {
    const Neighbourhood around = around_camera(scene);
    const glm::dmat3 ground = around.visited().ground;
    const glm::dvec3 sun = around.suns.empty() ? ground[0] : around.suns.front().direction;
    // Along the rings and the poles, and toward the sun and away from it, from afar and from as close as can
    // be.
    for (const glm::dvec3 side : {ground[2], ground[1], sun, -sun}) {
      display(seen_from(scene, 5.0 * side), {49, 49});
      settled(seen_from(scene, side), {.size = {66, 33}, .sphere_camera = SphereCamera::panorama()});
    }
  }
  EXPECT_EQ(faults(), "");
}

TEST_P(ClassShaderDomains, NoLandscapeLeavesADomain) {
  for (const char* world_class : {"class=temperate", "class=desert", "class=cracked-ice", "class=rock"}) {
    Scene scene = brought_down(lone_world({world_class, "sea=0.5"}), 20);
    for (const double latitude : {90, 0}) {
      scene.camera.latitude = latitude;
      settled(scene, {.size = {34, 17}, .sphere_camera = SphereCamera::panorama()});
    }
  }
  EXPECT_EQ(faults(), "");
}

TEST_P(ShaderDomains, AWrongCallIsCounted) {
  std::vector<EmbeddedFile> files(embedded_shaders().begin(), embedded_shaders().end());
  files[0] = {"wrong.frag",
              "#version 330 core\nout vec4 color;\nvoid main() { color = vec4(sqrt(-gl_FragCoord.x)); }\n"};
  const gl::Program program = build_program(files, "common/screen.vert", "wrong.frag", "");
  program.use();
  canvas({4, 4}, GL_RGBA8).bind();
  shaders.draw_screen();
  EXPECT_MENTIONS(faults(), ":3: 16 times");
}

using ShaderFaults = GpuTest;

TEST_F(ShaderFaults, OneBadTexelDoesNotSpread) {
  const Scene scene = scene_of("galaxies", {"arrangement=single"});
  const Picture sound = moving(scene, {320, 180});
  const Intercept<glShaderSource> spoil([](auto real, GLuint shader, GLsizei count, auto texts, auto sizes) {
    std::string source = texts[0];
    const std::string start = "vec4 paint(vec2 point) {";
    if (const size_t at = source.find(start); at != std::string::npos) {
      source.insert(
          at + start.size(),
          "if (distance(point, vec2(0.3, 0)) < 0.75 * texel) return vec4(uintBitsToFloat(0x7FC00000u));");
    }
    const char* text = source.c_str();
    real(shader, count, &text, sizes);
  });
  Shaders spoilt_shaders;
  Renderer(spoilt_shaders, maps).draw_moving(scene, kUsualCoarseness, canvas(sound.size, GL_RGBA8));
  const Picture spoilt(sound.size);
  // Its light is missing, and no more: nothing is brighter, and no pixel has lost all of its light.
  int darker = 0;
  for (size_t pixel = 0; pixel < sound.pixels.size(); ++pixel) {
    const float before = sound.pixels[pixel].b;
    const float after = spoilt.pixels[pixel].b;
    ASSERT_LE(after, before + kOneLevel);
    darker += after < before / 4 && before > 0.1F ? 1 : 0;
  }
  EXPECT_LT(darker, 10);
  EXPECT_GT(largest_difference(spoilt, sound), 3 * kOneLevel);
}

TEST_F(ShaderFaults, ACompileErrorNamesItsFileAndLine) {
  std::vector<EmbeddedFile> files(embedded_shaders().begin(), embedded_shaders().end());
  files.push_back({"a/good.glsl", "float one() { return 1.0; }\nfloat two() { return 2.0; }\n"});
  files.push_back(
      {"a/bad.glsl", "#ifdef UNSET\n#include \"a/good.glsl\"\n#endif\nfloat three() { return misspelt; }\n"});
  files.push_back({"a/main.frag", "#version 330 core\n#include \"a/bad.glsl\"\nvoid main() {}\n"});
  try {
    build_program(files, "common/screen.vert", "a/main.frag", "#define A\n#define B\n");
    ADD_FAILURE() << "it was accepted";
  } catch (const Failure& error) {
    EXPECT_MENTIONS(error.what(), "shaders/a/bad.glsl:4");
  }
  const std::string name = "shaders/" + std::string(files[1].name);
  EXPECT_EQ(with_file_names(files, "2(14) : error C1008\nERROR: 2:15: undeclared"),
            name + ":14 : error C1008\nERROR: " + name + ":15: undeclared");
}

}  // namespace
}  // namespace sky
