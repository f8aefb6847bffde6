#version 330 core
// A comet. Its tail of ions blows straight away from the sun, in the accent colour. Its dust lags behind in the orbit,
// so that tail is curved and pale. The air's colour is that of the gas around its head.

#include "sights/sight.glsl"

#include "common/color.glsl"
#include "worlds/common/lump.glsl"

// In both tails, x runs away from the sun. The noise streams outward, and repeats after a cycle.
vec4 streaming(float along, float cells, float across, int purpose) {
  return noise_around(along / kCometTail - 3.0 * own.cycle, cells, across, purpose);
}

float ion_tail(vec2 point) {
  if (point.x <= 0.0) return 0.0;
  float spread = 0.01 + 0.05 * safe_pow(point.x, 0.75);
  float across = (point.y + 0.011 * point.x * streaming(point.x, 5.0, 0.0, 1).x) / (spread + 0.5 * texel);
  float rays = 0.0, share = 0.55, frequency = 1.1;
  for (int octave = 0; octave < 6 && resolved(spread / frequency) > 0.0; ++octave) {
    vec4 noise =
        streaming(point.x, 2.0 + 2.0 * float(octave), frequency * across, 2 + octave) * resolved(spread / frequency);
    rays += share * noise.x;
    across += 0.1 * point.x * noise.y / frequency;
    frequency *= 2.0;
    share *= 0.78;
  }
  return (bell(across / 0.6) + 0.25 * bell(across / 1.6)) * exp(0.6 * rays) * smoothstep(0.0, 0.08, point.x) /
         (1.0 + 2.2 * point.x);
}

float dust_tail(vec2 point) {
  vec4 roll = rolls(10);
  float along = max(point.x, 0.0);
  float curve = (0.1 + 0.2 * roll.x) * along * (0.35 + along),
        spread = 0.022 + 0.05 * safe_sqrt(along) + (0.3 + 0.3 * roll.y) * curve + texel;
  float across = (point.y - curve) / spread;
  // The leading edge is sharp, and the trailing one is combed into bands.
  float profile = across < 0.0 ? bell(1.25 * across) : exp(-0.9 * across * across / (0.6 + across));
  vec4 bands = noise_at(vec2(0.6 * along, 7.0 * (point.y - 0.6 * curve) / (along + 0.12)), 11) +
               0.5 * noise_at(vec2(2.0 * along, 26.0 * (point.y - 0.75 * along) / (along + 0.6)), 12) * resolved(0.03);
  return profile * exp(0.22 * bands.x * smoothstep(0.05, 0.6, along)) * smoothstep(-0.05, 0.05, point.x) * 0.04 /
         spread * exp(-0.9 * along);
}

// Jets from the sunlit side of the nucleus, which sunlight bends back into a hood.
float coma(vec2 point) {
  float radius = length(point * vec2(point.x < 0.0 ? 1.25 : 0.85, 1));
  float jets = 0.0;
  if (radius < 0.3)
    jets = noise_around(turns_of(point) + own.cycle + 0.5 * radius, 13.0, 4.0 * radius, 13).x +
           0.5 * noise_around(turns_of(point) + own.cycle + 0.5 * radius, 37.0, 6.0 * radius, 14).x;
  float sunward = 0.5 - 0.5 * point.x / (length(point) + 1e-4);
  return 0.055 / (radius + 0.02 + texel) * exp(-radius / 0.09) *
         exp(0.6 * jets * sunward * (1.0 - smoothstep(0.02, 0.2, radius)));
}

vec4 paint(vec2 seen) {
  vec2 away = -safe_normalize((own.star * from_ray).xy + vec2(1e-4, 0));
  vec2 point = vec2(dot(seen, away), dot(seen, vec2(away.y, -away.x)));
  vec4 roll = rolls(15);
  float radius = length(point);
  vec3 light = (0.2 + 0.5 * roll.x) * ion_tail(point) * own.accent_color * 1.6 +
               (0.5 + 0.7 * roll.y) * dust_tail(point) * own.light_color;
  light +=
      coma(point) * mix(own.light_color, vec3(1), 0.5) + (0.05 + 0.25 * roll.z) * exp(-radius / 0.07) * own.air_color;
  light *= square(1.0 - smoothstep(0.35 * kCometTail, kCometTail, radius)) * own.glow * brightest(own.starlight);
  // Close up, the eye adapts to the glow (see paint_class), and finds the nucleus in it.
  float size = own.globe / 0.6, near = resolved(size, 8.0 * texel);
  vec4 nucleus = near > 0.0 ? near * lump_at(seen / size, texel / size) : vec4(0);
  return vec4(light * (1.0 - nucleus.a) + 0.7 * nucleus.rgb, nucleus.a);
}
