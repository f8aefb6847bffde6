#version 330 core
// Pillars like those of the Eagle Nebula. Dense knots have sheltered the dust behind them, while the stars above have
// boiled the rest away.

#include "sights/sight.glsl"

#include "shell/cloud.glsl"

float dust_shape(vec2 point, int layer) {
  point += 0.03 * own.turbulence * noise_at(point / 0.27, 20 + layer).xy;
  float depth = -0.52 - 0.07 * float(layer) + 0.35 * point.x * point.x - point.y;  // The wall that they stand on.
  for (int pillar = 0; pillar < 2; ++pillar) {
    vec4 roll = rolls(60 + 2 * layer + pillar);
    // The two layers take turns, and each pillar leans toward the stars.
    float foot = -0.45 + 0.3 * float(2 * pillar + layer) + 0.26 * (roll.x - 0.5);
    // One is the tallest, and some of the rest are mere stumps.
    bool tallest = int(4.0 * rolls(59).x) == 2 * pillar + layer;
    float tip = tallest ? 0.25 + 0.2 * roll.y : -0.62 + 0.8 * roll.y;
    float along = min(point.y, tip);
    vec2 offset = point - vec2(mix(foot, 0.1, 0.3 * (along + 0.6)), along);
    float below = tip - along;
    float width = (tallest ? 0.06 : 0.035) + 0.035 * roll.z + 0.13 * below * below + 0.05 * below +
                  0.04 * roll.w * bell(below / 0.08);
    depth = max(depth, width - length(offset));
  }
  return depth;
}

vec4 paint(vec2 point) {
  Cloud cloud = cloud_at(point);
  if (cloud.presence == 0.0) return vec4(0);
  vec2 to_stars = vec2(0.1, 0.75) - point;
  float nearness = bell(length(point - vec2(0, 0.12)) / 0.62);
  vec3 light = gas_light(cloud, 0.17 + 0.36 * nearness, 1.3 * nearness - 0.05);
  for (int layer = 0; layer < 2; ++layer)
    light = behind_dust(light, point, safe_normalize(to_stars + vec2(0.35, 0)), 0.6 + 1.2 * nearness, layer);
  return vec4(light * cloud.presence, 0);
}
