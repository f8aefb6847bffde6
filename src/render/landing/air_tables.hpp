#pragma once

#include "landing/atmosphere.hpp"
#include "render/shaders.hpp"

namespace sky {

/// What a world's air does to the light of a sun, for every height of the sun. See
/// shaders/landing/air_table.frag.
class AirTables {
 public:
  /// Paints them, unless they are of this air already.
  void update(Shaders& shaders, const Atmosphere& air);
  /// Sets the uniforms of landing/air.glsl, and `skylights`.
  void send(const gl::Program& program) const;

  /// The light that the sky gives level ground, where the sun's height has this sine, and its light is 1.
  double skylight(double sun_height) const;
  /// The share of the light from straight above that reaches sea level.
  glm::vec3 transmittance_at_zenith() const;

 private:
  std::optional<Atmosphere> air_;
  std::array<gl::Target, 3> tables_;
  std::vector<glm::vec4> skylights_;
};

}  // namespace sky
