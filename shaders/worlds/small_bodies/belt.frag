#version 330 core
// A belt of asteroids: a band of dust that resolves into pebbles. Its largest rocks are sights of their own.

#include "sights/sight.glsl"

// From 0 to about 1. Resonances with the planets sweep narrow gaps clear.
float density_at(vec2 in_plane) {
  float across = (length(in_plane) - own.middle) / (1.0 - own.middle);
  float lanes = noise_at(vec2(2.6 * across, 0), 1).x + 0.5 * noise_at(vec2(7.0 * across, 0), 2).x;
  return smoothstep(0.0, 0.8, 1.0 - across * across) * exp(0.4 * lanes);
}

// One pebble in a cell of `size`, in the frame that turns with the belt. `sunward` is on screen.
vec4 pebble_at(vec2 place, float size, vec3 sunward, int purpose) {
  const float kLargestOnScreen = 0.018;  // In view heights. Beyond this a pebble seems far off, and stops growing.
  vec2 cell = floor(place / size);
  vec4 roll = rolls_at(cell, purpose);
  vec2 centre = size * (cell + 0.22 + 0.56 * roll.xy);
  float radius = size * own.facing * (0.03 + 0.12 * roll.z * roll.z * roll.z);
  radius *= safe_inversesqrt(1.0 + square(radius * own.magnification / (kLargestOnScreen * (0.3 + 0.7 * roll.z))));
  vec2 offset = turned(place - centre, own.spin) * vec2(1, own.facing);
  float drawn = max(radius, 0.6 * texel);
  if (dot(offset, offset) > square(1.4 * drawn + texel) || roll.w > 0.75 * density_at(centre)) return vec4(0);
  vec4 shape = rolls_at(cell, purpose + 50);
  offset = offset / drawn;
  offset += 0.45 * direction(shape.x) * dot(offset, direction(shape.x));
  vec4 bumps = noise_at(1.1 * offset + 40.0 * shape.yz, purpose) * resolved(drawn);
  float reach = length(offset) + 0.09 * bumps.x;
  float cover = clamp((1.0 - reach) * drawn / texel + 0.5, 0.0, 1.0) * safe_pow(radius / drawn, 1.1);
  vec3 normal = safe_normalize(vec3(offset + 0.2 * bumps.yz, safe_sqrt(1.0 - reach * reach) + 0.05));
  float lit = mix(0.3, max(dot(normal, sunward), 0.0) + 0.012, resolved(2.5 * radius));
  return cover * vec4(0.8 * vec3(1.1, 0.95, 0.8) * mix(own.dark_color, own.light_color, 0.3 + 0.7 * shape.w) * lit, 1);
}

vec4 paint(vec2 point) {
  vec2 in_plane = vec2(point.x, point.y / own.facing);
  if (abs(length(in_plane) - own.middle) > 1.0 - own.middle + 0.01) return vec4(0);
  vec2 place = turned(in_plane, own.spin * vec2(1, -1));
  vec3 sunward = safe_normalize(vec3(-point / length(in_plane), 0.28 + 0.8 * in_plane.y / length(in_plane)));
  vec4 clumps = clouds_at(place, 0.5 * texel / own.facing, 0.09, 0.9, 0.35, 7, 3);
  // Dust is brightest against the light. From within the belt it would be a fog, so there it thins.
  float dust = 0.014 * density_at(in_plane) * exp(0.55 * clumps.x) * (1.0 + 2.0 * square(min(sunward.z - 0.3, 0.0))) /
               (1.0 + 0.2 * own.magnification);
  vec4 sum = vec4(dust * mix(own.light_color, vec3(0.7, 0.5, 0.32), 0.5), 2.0 * dust);
  float size = 0.045;
  vec4 pebbles = vec4(0);
  for (int octave = 0; octave < 14 && resolved(size * own.facing, 2.5 * texel) > 0.0; ++octave) {
    pebbles +=
        (1.0 - pebbles.a) * resolved(size * own.facing, 2.5 * texel) * pebble_at(place, size, sunward, 20 + octave);
    size /= 1.7;
  }
  sum = pebbles + (1.0 - pebbles.a) * sum;
  return vec4(1.5 * sum.rgb * own.starlight, sum.a);
}
