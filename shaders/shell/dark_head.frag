#version 330 core
// A dark nebula like the Horsehead: a knot of dust that rears out of a cloud bank, against a curtain of glowing gas.

#include "sights/sight.glsl"

#include "shell/cloud.glsl"

float to_segment(vec2 point, vec2 from, vec2 to) {
  return distance(point, mix(from, to, clamp(dot(point - from, to - from) / dot(to - from, to - from), 0.0, 1.0)));
}

// The bank may be a ridge, or the floor of a bay.
float bank_at(float across) {
  vec4 roll = rolls(62);
  return -0.14 + (0.03 + 0.06 * roll.x) * noise_at(vec2(across / 0.5, 0), 21).x +
         (0.75 * roll.y - 0.2) * across * across;
}

// Knots that have broken free of the bank, as Thackeray's globules have.
float globules_at(vec2 point) {
  float depth = -1.0;
  for (int globule = 0; globule < 3; ++globule) {
    vec4 roll = rolls(63 + globule);
    if (roll.w < 0.5) continue;
    vec2 centre = vec2(1.0 * roll.x - 0.5, 0.12 + 0.35 * roll.y);
    depth = max(depth, 0.012 + 0.035 * roll.z - to_segment(point, centre, centre + 0.1 * (roll.zw - vec2(0.5, 1.1))));
  }
  return depth;
}

// A neck, a skull and a snout, each at its own angle.
float dust_shape(vec2 point, int layer) {
  vec4 roll = rolls(60), other = rolls(61);
  float bank = bank_at(point.x) - point.y;
  point += 0.014 * own.turbulence * noise_at(point / 0.16, 20).xy;
  float globules = globules_at(point);
  float size = 0.9 + 1.3 * own.hollow;
  point = vec2((roll.x < 0.5 ? -point.x : point.x) + 0.5 * other.w - 0.25, point.y + 0.17) / size - vec2(0, 0.145);
  vec2 skull = vec2(0.14 * roll.y - 0.02, 0.02 + 0.12 * roll.z);
  vec2 snout = skull + (0.09 + 0.12 * other.x) * direction(0.42 + 0.22 * other.y);
  float neck = 0.05 + 0.035 * other.z + 0.28 * square(skull.y - point.y) - to_segment(point, vec2(0.06, -0.25), skull);
  float head = max(0.075 + 0.03 * roll.w - distance(point, skull), 0.045 - to_segment(point, skull, snout));
  return max(max(bank, globules), size * max(neck, head));
}

vec4 paint(vec2 point) {
  Cloud cloud = cloud_at(point * vec2(0.95, 1));
  float window = cloud.presence * (1.0 - smoothstep(0.85, 1.0, length(point)));
  if (window == 0.0) return vec4(0);
  // Gas streams off the bank along the lines of the magnetic field.
  float height = point.y - bank_at(point.x);
  vec4 streaks = clouds_at(vec2(point.x + 0.012 * cloud.broad.z + 0.1 * point.x * point.y, 0.11 * point.y), texel, 0.09,
                           0.72, 0.1, 6, 70);
  float curtain = (0.55 * exp(-max(height, 0.0) / 0.4) + 0.35 * exp(-max(height, 0.0) / 0.05)) *
                  (0.25 + 0.75 * smoothstep(-0.14, -0.02, height)) *
                  exp(0.24 * own.threads * streaks.x * smoothstep(-0.05, 0.2, height));
  // Under a very hot star, only the gas that is nearest the bank stays red.
  float ionised = mix(0.6 * smoothstep(0.3, 0.9, height) - 0.1, 1.1 * smoothstep(-0.08, 0.3, height),
                      smoothstep(0.0, 0.7, own.excitation));
  cloud.fine *= 0.5;
  vec3 light = behind_dust(gas_light(cloud, curtain * (1.0 + 0.9 * max(ionised, 0.0)), ionised), point, vec2(0, 1),
                           0.22 + 0.4 * bell(height / 0.05), 0);
  // A star in the bank lights the dust around it blue.
  float from_star = distance(point, vec2(kBuriedStarX, kBuriedStarY));
  float scattered = exp(-from_star / 0.055 + 1.0 * cloud.fine.x + 0.3 * thread(2.0 * cloud.fine.w));
  return vec4((light + glow(mix(own.inner_color, own.inner_color.bbb * vec3(0.25, 0.4, 1), 0.7),
                            1.3 * rolls(62).z * scattered)) *
                  window,
              0);
}
