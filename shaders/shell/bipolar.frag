#version 330 core
// A planetary nebula like the Butterfly: a belt of dust pinches the wind into two hollow lobes.
#include "sights/sight.glsl"
#include "shell/gas.glsl"

// 0 on the axis and 1 on the wall of a lobe of this length and half width.
float across_lobe(vec2 point, float length_, float width) {
  float along = abs(point.x) / length_;
  float wall = width * 1.55 * safe_pow(along + 0.012, 0.62);
  return safe_sqrt(square(point.y / wall) + square(along) * along);
}

vec4 paint(vec2 point) {
  float radius = length(point);
  float window = 1.0 - smoothstep(0.7, 1.0, length(point / vec2(1, 0.8)));
  if (window == 0.0) return vec4(0);
  vec4 broad = clouds_at(point, texel, 0.5, 0.5, 0.1, 3, 0);
  vec4 fine = clouds_at(point + 0.02 * broad.zw, texel, 0.14, 0.68, 0.22, 7, 10);
  vec2 bent = point + own.turbulence * (radius + 0.05) * (0.045 * broad.xy + 0.02 * fine.xz);
  bent.y += 0.2 * (rolls(30).x - 0.5) * point.x * abs(point.x);  // The star wobbles, so the lobes make an S.
  vec3 spokes = spokes_at(turns_of(mix(point, bent, 0.4)), radius, 26.0, 3.0) * own.threads;

  float width = 0.42 * own.squash * own.squash + 0.07;
  float outer = across_lobe(bent, 0.86, width) * (1.0 + 0.09 * radius * spokes.x);
  float inner = across_lobe(bent + 0.012 * broad.zw, 0.58 + 0.08 * own.excitation, 0.58 * width) * (1.0 + 0.05 * spokes.y);
  float softness = 0.04 + 4.0 * texel;
  float thickness = mix(0.22, 0.1, own.hollow);
  float clumps = lognormal(fine.y, 1.0, (0.2 + 0.4 * radius) * own.threads) * lognormal(broad.w, 1.0, 0.25);
  float wall = through_wall(outer, 1.0 - thickness, 1.0, softness) / safe_sqrt(thickness) * clumps * exp(0.3 * spokes.z);

  float near = 1.0 / (1.0 + square(radius / 0.27));
  float hot = (0.9 * through_wall(inner, 0.72, 1.0, 2.0 * softness) + 0.3 * through_ball(outer / 0.85, 0.15)) * near * exp(0.14 * fine.x + 0.2 * spokes.y);
  float rim = 0.9 * wall * near * near * smoothstep(0.5, 1.0, outer) * (1.0 - smoothstep(1.0, 1.3, outer)) + 0.5 * bell(radius / 0.07);
  float cool = 0.42 * wall * (0.25 + 0.75 * smoothstep(0.4, 1.0, outer)) * safe_sqrt(near) + 0.035 * exp(-3.0 * abs(outer - 1.0) + 0.5 * spokes.x + 0.3 * fine.y);
  float belt = 1.0 - 0.75 * bell((bent.x - 1.2 * bent.y * bent.y + 0.025 + 0.008 * fine.w) / 0.022);
  vec3 light = glow(own.inner_color, 1.3 * hot) + glow(own.rim_color, rim) + glow(own.outer_color, cool);
  return vec4(light * belt * window, 0);
}
