#version 330 core
// A star nursery like the Rosette. The winds of its young cluster have blown a hollow, and threads of dust lie across
// its wall.

#include "sights/sight.glsl"

#include "shell/cloud.glsl"

// Spurs of the wall that point at the cluster.
float dust_shape(vec2 point, int layer) {
  float radius = length(point * vec2(1, 1.0 / own.squash));
  float spurs = noise_around(turns_of(point) + 0.01 * noise_at(point / 0.15, 21).x, 13.0, 2.2 * radius, 20).x +
                0.7 * noise_around(turns_of(point), 3.0, 0.0, 22).x;
  return 0.04 * (spurs - 1.35) + 0.3 * min(radius - 0.5, 0.0) - 0.3 * max(radius - 0.62, 0.0);
}

vec4 paint(vec2 point) {
  Cloud cloud = cloud_at(0.95 * point);
  float window = cloud.presence * (1.0 - smoothstep(0.8, 1.0, length(point)));
  if (window == 0.0) return vec4(0);
  float radius =
      length(point * vec2(1, 1.0 / own.squash)) * (1.0 + own.turbulence * (0.15 * cloud.broad.w + 0.08 * cloud.fine.x));
  float hollow = 0.16 + 0.16 * own.hollow;
  float wall = 0.12 + 0.88 * smoothstep(0.7 * hollow, 1.35 * hollow, radius);
  vec3 light = gas_light(cloud, wall * (0.24 + 0.3 * bell((radius - 1.4 * hollow) / 0.25)),
                         1.15 - smoothstep(0.1, 0.78, radius) * 1.3);
  light += glow(own.rim_color, 0.1 * wall * smoothstep(0.6, 2.6, thread(cloud.fine.x + 0.6 * cloud.broad.w)) *
                                   smoothstep(0.25, 0.45, radius));
  light = behind_dust(light, point, -safe_normalize(point), 0.4, 0);
  vec4 threads = clouds_at(point, texel, 0.3, 0.56, 0.3, 8, 80);
  float dust =
      bell(threads.x / 0.16) * smoothstep(0.3, 1.3, threads.y) * smoothstep(0.2, 0.35, radius) * min(own.threads, 1.3);
  return vec4(light * exp(-2.6 * dust) * window, 0);
}
