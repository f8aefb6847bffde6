#version 330 core
// A red dwarf. It boils all the way down, so its field is strong: its spots are huge, and its loops and flares violent.

#include "suns/star.glsl"

#include "suns/active_sun.glsl"

vec4 paint(vec2 point) {
  vec4 roll = rolls(1);
  Weather weather =
      Weather(0.035 + 0.03 * roll.x, 0.085 + 0.07 * roll.y, 0.85, 0.5 + 0.3 * roll.z, 0.95 + 0.5 * roll.w);
  vec4 sun = active_sun(point / own.disc, texel / own.disc, weather, mix(own.color, vec3(own.color.r), 0.25),
                        own.deep_color * vec3(1, 0.7, 0.7));
  return vec4(sun.rgb * mix(within_glare(point), 1.0, sun.a), sun.a) * own.shown;
}
