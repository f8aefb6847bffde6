#version 330 core
// A sun like ours.

#include "suns/star.glsl"

#include "suns/active_sun.glsl"

vec4 paint(vec2 point) {
  vec4 roll = rolls(1);
  Weather weather = Weather(0.016 + 0.014 * roll.x, 0.03 + 0.035 * roll.y, 0.55, 0.16 + 0.2 * roll.z, 2.6);
  vec4 sun = active_sun(point / own.disc, texel / own.disc, weather, own.color, own.deep_color);
  return vec4(sun.rgb * mix(within_glare(point), 1.0, sun.a), sun.a) * own.shown;
}
