#version 330 core
// A sun like ours.

#include "suns/star.glsl"

#include "suns/active_sun.glsl"

vec4 paint(vec2 point) {
  vec4 roll = rolls(1);
  Weather weather =
      Weather(0.012 + 0.012 * roll.x, 0.035 + 0.045 * roll.y, 0.6, 0.2 + 0.25 * roll.z, 1.55 + 0.8 * roll.w);
  vec4 sun = active_sun(point / own.disc, texel / own.disc, weather, own.color,
                        own.deep_color * vec3(1, 0.74 + 0.4 * rolls(2).x, 1));
  return vec4(sun.rgb * mix(within_glare(point), 1.0, sun.a), sun.a) * own.shown;
}
