#version 330 core
// A bubble that one massive star has blown, like NGC 7635. It is brightest where it runs into a denser cloud.

#include "sights/sight.glsl"

#include "shell/cloud.glsl"

float dust_shape(vec2 point, int layer) {
  point += 0.07 * own.turbulence * noise_at(point / 0.36, 20).xy;
  return 0.45 * (dot(point, direction(0.14 + 0.2 * rolls(60).x)) - 0.45 - 0.25 * own.hollow + 0.25 * dot(point, point));
}

vec4 paint(vec2 point) {
  Cloud cloud = cloud_at(0.92 * point);
  float window = cloud.presence * (1.0 - smoothstep(0.85, 1.0, length(point)));
  if (window == 0.0) return vec4(0);
  vec2 star = vec2(kBubbleStarX, kBubbleStarY);
  float size = 0.3 + 0.3 * own.hollow;
  float nearness = 1.0 / (1.0 + square(distance(point, star) / (0.1 + size)));
  vec4 roll = rolls(61);
  float radius = length(point * vec2(1, 2.0 / (1.0 + own.squash))) / size *
                 (1.0 + own.turbulence * ((0.008 + 0.07 * roll.x * roll.x) * (cloud.broad.z + 0.15 * cloud.fine.w)));
  float outside = smoothstep(0.9, 1.05, radius);
  vec3 light = gas_light(
      cloud, (0.08 + 0.4 * nearness) * mix(0.22, 1.0, outside) * smoothstep(-1.3, 0.6, point.y + 0.25 * cloud.broad.w),
      1.2 * nearness - 0.3 + 0.5 * own.excitation);
  light = behind_dust(light, point, safe_normalize(star - point), 1.7 * nearness, 0) * window;
  if (radius > 1.1) return vec4(light, 0);

  // The skin is rippled, and each ripple is foreshortened toward the limb.
  float facing = safe_sqrt(1.0 - radius * radius);
  vec4 ripples =
      clouds_at(point / size * 2.0 / (1.0 + facing), 2.0 * texel / size / (facing + 0.25), 0.9, 0.6, 0.25, 7, 70);
  float skin = through_wall(radius, 0.986, 1.0, 0.004 + texel / size) *
               exp((0.3 + 0.35 * roll.y) * ripples.x + (0.15 + 0.45 * roll.x) * own.threads * thread(ripples.y));
  vec3 color = mix(own.inner_color, own.rim_color,
                   smoothstep(0.55, 1.0, nearness * (0.6 + 0.6 * radius) + 0.06 * ripples.z + 0.4 * roll.z - 0.25));
  return vec4(light + glow(color, 5.5 * skin * nearness), 0);
}
