#include "render/landing/land_drawing.hpp"

#include "render/sights/sight_quad.hpp"
#include "sights/sight_noise.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

void send_chart(const gl::Program& program, const GroundChart& chart, glm::dvec2 origin) {
  const glm::dvec3 up = chart.up_at(origin);
  program.set("to_chart", glm::mat3(glm::transpose(chart.axes())));
  program.set("origin_up", glm::vec3(up));
  program.set("origin_on_chart",
              glm::vec3(origin / (2.0 * glsl::kLandRadius), glm::dot(up, chart.axes()[2])));
}

std::string common_land_defines() { return define_if(filters_heights(), "FILTERS_FLOATS"); }

}  // namespace

LandDrawing::LandDrawing(const Scene& scene, const NearBody& body, GLuint image)
    : land_(Land::of(scene, body)),
      sight_(body.sight),
      globe_shader_(kind_of(scene.layers[body.layer])->paint(sight_, values_).fragment),
      image_(image) {}

std::string LandDrawing::globe_defines(bool of_weather) const {
  return values_.declaration() + "#define FLAT_MAP\n#define LANDS\n" + define_if(of_weather, "WEATHER");
}

const gl::Program& LandDrawing::use_globe(Shaders& shaders, bool of_weather, const GroundChart& chart,
                                          glm::dvec2 origin) const {
  const gl::Program& program = shaders.use(kSightQuadShader, globe_shader_, globe_defines(of_weather));
  send_chart(program, chart, origin);
  program.set_texture("image", 0, image_);
  return program;
}

void LandDrawing::draw_globe_map(Shaders& shaders, const GroundChart& chart, glm::dvec2 origin,
                                 glm::dvec2 first, double texel, const gl::Canvas& piece) const {
  const gl::Program& program = use_globe(shaders, false, chart, origin);
  program.set("first_place", glm::vec2(first));
  program.set("texel_width", texel);
  piece.bind();
  draw_sight_quad(program, sight_, values_);
}

void LandDrawing::draw_weather(Shaders& shaders, const GroundChart& chart, glm::dvec2 origin,
                               gl::Target& target) const {
  const gl::Program& program = use_globe(shaders, true, chart, origin);
  program.set("texel_width", 1.0 / target.size().x);
  target.canvas().bind();
  draw_sight_quad(program, sight_, values_);
}

const gl::Program& LandDrawing::use(Shaders& shaders, const char* fragment, std::string defines,
                                    const GroundChart& chart, glm::dvec2 origin) const {
  const gl::Program& program =
      shaders.screen(fragment != nullptr ? fragment : land_.shader, defines.append(common_land_defines()));
  send_chart(program, chart, origin);
  const glm::dvec3 point = chart.up_at(origin) * double(glsl::kLandRadius);
  const double unit = std::exp2(-glsl::kAnchorBits);
  const glm::dvec3 skewed = point + (point.x + point.y + point.z) / 3, whole = glm::round(skewed / unit);
  const glm::uvec4 anchor(glm::ivec3(whole), SightNoise::salt_of(land_.ground.id));
  program.set("anchor", std::span(&anchor, 1));
  program.set("anchor_rest", glm::vec3(skewed - whole * unit));
  program.set("relief_gain", land_.ground.relief);
  program.set("variant", land_.variant);
  program.set("pale_color", to_linear(land_.ground.colors[0]));
  program.set("dark_color", to_linear(land_.ground.colors[1]));
  program.set("accent_color", to_linear(land_.ground.colors[2]));
  return program;
}

bool LandDrawing::prepare(Shaders& shaders, const std::function<void(const LandDrawing&)>& rehearse) const {
  const std::string defines = common_land_defines();
  if (!shaders.prepares_in_background()) return true;
  LandDrawing own = *this;
  own.image_ = 0;
  return shaders.prepare(
      "common/screen.vert", land_.shader, defines, [=](const gl::Program&) { rehearse(own); }, true);
}

}  // namespace sky
