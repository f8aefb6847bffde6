#version 330 core
// A sun or a comet, from its maps. With FEW_VALUES it has no round surface, and all of it is in its surroundings.
#include "sights/sight.glsl"

#include "common/color.glsl"
#include "visiting/maps.glsl"

vec4 paint(vec2 point) {
  vec4 around = mapped_surroundings(point);
#ifndef FEW_VALUES
  float radius = length(point) / solid, facing = safe_sqrt(1.0 - radius * radius);
  float cover = clamp((1.0 - radius) * solid / texel + 0.5, 0.0, 1.0);
  if (cover > 0.0) {
    // The map shows each spot from straight above. Toward the limb it is dimmer, and takes a deeper hue.
    float dimming = 0.115 + 0.885 * square(0.4 + 0.6 * facing);
    vec3 deepening = 1.0 + 0.7 * (1.0 - own.deep_color / max(brightest(own.deep_color), 1e-6));
    vec3 light = mapped_surface(from_ray * vec3(point / (solid * max(radius, 1.0)), facing)).rgb;
    around = mix(around, vec4(light * safe_pow(vec3(dimming), deepening), 1), cover);
  }
#endif
  return around;
}
