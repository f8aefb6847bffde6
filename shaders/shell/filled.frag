#version 330 core
// A young supernova remnant like the Crab. The wind of its pulsar fills it with a smooth glow, inside a cage of
// threads.

#include "sights/sight.glsl"

#include "shell/gas.glsl"
#include "sights/solid_noise.glsl"

// The threads on one shell of the cage, which is a net on a sphere. `side` is 1 for the near half, and -1 for the far
// one.
float cage_at(vec2 point, float radius, float side, vec4 fine, int purpose) {
  float inside = 1.0 - dot(point, point) / (radius * radius);
  if (inside <= 0.0) return 0.0;
  const float kMesh = 0.26;
  Cells cells = cells_at((vec3(point, 0.75 * side * radius * safe_sqrt(inside)) + 0.017 * fine.xyz) / kMesh, purpose);
  float width = 0.022 * exp(0.55 * fine.w), drawn = width + texel / kMesh;
  float thread_ = bell(cells.border / drawn) * width / drawn + 0.14 * exp(-cells.border / 0.11 + 0.4 * fine.x);
  return thread_ * smoothstep(0.0, 0.2, inside) * smoothstep(0.42, 1.0, cells.centre);
}

vec4 paint(vec2 point) {
  float window = 1.0 - smoothstep(0.88, 1.0, length(point));
  if (window == 0.0) return vec4(0);
  point.y /= 0.82 * own.squash + 0.05;
  vec4 broad = clouds_at(point, texel, 0.6, 0.5, 0.15, 3, 0);
  vec4 fine = clouds_at(point, texel, 0.16, 0.62, 0.28, 8, 10);
  vec3 spokes = spokes_at(turns_of(point + 0.012 * fine.xy), length(point), 22.0, 3.0);
  point *= 1.0 + own.turbulence * (0.06 * broad.x + 0.022 * spokes.x);
  float radius = length(point);

  // Ripples spread from the pulsar through the glow.
  float wisps = noise_around(turns_of(point), 4.0, 13.0 * length(point * vec2(1.6, 1)) + 0.3 * broad.z, 30).x *
                resolved(0.06) * bell(radius / 0.35);
  float wind =
      (0.36 * bell(radius / 0.46) + 0.3 * bell(radius / 0.2)) * exp(0.2 * broad.y + 0.08 * fine.x + 0.18 * wisps);
  vec3 light = glow(mix(own.inner_color, own.inner_color.bbb * vec3(0.3, 0.48, 1), 0.7), wind);
  for (int shell = 0; shell < 5; ++shell) {
    float side = shell < 2 ? -1.0 : 1.0, size = 0.58 + 0.08 * float(shell * 2 % 5);
    float gas = own.threads * cage_at(point, size, side, shell % 2 == 0 ? fine : fine.wzxy, 40 + shell) *
                exp(0.75 * broad[shell % 4] + 0.3 * spokes.y + 0.1) * (0.45 + radius);
    // Dust in the near threads is dark against the glow.
    if (side > 0.0) light *= exp(-1.6 * gas);
    light +=
        glow(mix(own.rim_color, own.outer_color, smoothstep(0.1, 0.95, radius + 0.2 * fine.y - 0.15 * own.excitation)),
             (side > 0.0 ? 0.5 : 0.25) * gas);
  }
  light += glow(own.outer_color, 0.06 * through_wall(radius, 0.62, 0.86, 0.08) * exp(0.6 * spokes.z + 0.4 * fine.z));
  return vec4(light * window, 0);
}
