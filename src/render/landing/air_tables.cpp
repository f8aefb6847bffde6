#include "render/landing/air_tables.hpp"

#include "world/shader_constants.hpp"

namespace sky {
namespace {

constexpr std::array kAirTableNames{"transmittances", "multiple_scatterings", "skylights"};
constexpr int kFirstAirUnit = 6;

}  // namespace

void AirTables::update(Shaders& shaders, const Atmosphere& air) {
  if (std::exchange(air_, air) == air) return;
  tables_[glsl::kTransmittances].reshape({glsl::kTransmittanceColumns, glsl::kAirRows}, GL_RGBA16F);
  tables_[glsl::kMultipleScatterings].reshape({glsl::kSunColumns, glsl::kAirRows}, GL_RGBA16F);
  tables_[glsl::kSkylights].reshape({glsl::kSunColumns, 2}, GL_RGBA16F);
  const gl::Program& program = shaders.screen("landing/air_table.frag");
  for (size_t table = 0; table < tables_.size(); ++table) {
    send(program);
    // A table that is not yet painted has another texture in its place.
    for (size_t later = table; later < tables_.size(); ++later)
      gl::bind_texture(kFirstAirUnit + int(later), tables_[(table + 2) % 3].texture());
    program.set("table", int(table));
    tables_[table].canvas().bind();
    shaders.draw_screen();
  }
  skylights_.resize(size_t(glsl::kSunColumns));
  glReadPixels(0, 0, int(skylights_.size()), 1, GL_RGBA, GL_FLOAT, skylights_.data());
}

void AirTables::send(const gl::Program& program) const {
  const Atmosphere& air = air_.value();
  program.set("gas_scattering", air.gas_scattering);
  program.set("haze_scattering", air.haze_scattering);
  program.set("haze_extinction", air.haze_extinction);
  program.set("haze_asymmetry", air.haze_asymmetry);
  program.set("ozone_absorption", air.ozone_absorption);
  program.set("scale_heights", air.scale_heights);
  program.set("mist", air.mist);
  program.set("top_of_air", air.top());
  for (size_t table = 0; table < tables_.size(); ++table)
    program.set_texture(kAirTableNames[table], kFirstAirUnit + int(table), tables_[table].texture());
}

// This follows `share_for_sun` in landing/air.glsl.
double AirTables::skylight(double sun_height) const {
  const double share =
      0.5 + 0.5 * std::copysign(std::sqrt(std::abs(sun_height + 0.05) / 1.05), sun_height + 0.05);
  const double column = std::clamp(share, 0.0, 0.9999) * double(skylights_.size() - 1);
  const glm::vec3 root =
      glm::mix(skylights_[size_t(column)], skylights_[size_t(column) + 1], float(glm::fract(column)));
  return glm::dot(root * root * root * root, glm::vec3(0.3, 0.45, 0.25));
}

glm::vec3 AirTables::transmittance_at_zenith() const {
  glm::vec4 texel(0);
  tables_[glsl::kTransmittances].canvas().bind();
  glReadPixels(int(glsl::kTransmittanceColumns) - 1, 0, 1, 1, GL_RGBA, GL_FLOAT, &texel.x);
  return texel;
}

}  // namespace sky
