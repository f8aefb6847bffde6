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

// What the parts of the nebula need to know about one point.
struct Place {
  float radius;
  vec2 bent;  // The point, as turbulence and the star's wobble have moved it.
  vec4 broad, fine;
  vec3 spokes;
  float across_outer;  // See `across_lobe`.
};

float lobe_width() { return 0.42 * own.squash * own.squash + 0.07; }
float wall_softness() { return 0.04 + 4.0 * texel; }

Place place_at(vec2 point) {
  float radius = length(point);
  vec4 broad = clouds_at(point, texel, 0.5, 0.5, 0.1, 3, 0);
  vec4 fine = clouds_at(point + 0.02 * broad.zw, texel, 0.14, 0.68, 0.22, 7, 10);
  vec2 bent = point + own.turbulence * (radius + 0.05) * (0.045 * broad.xy + 0.02 * fine.xz);
  bent.y += 0.2 * (rolls(30).x - 0.5) * point.x * abs(point.x);  // The star wobbles, so the lobes make an S.
  vec3 spokes = spokes_at(turns_of(mix(point, bent, 0.4)), radius, 26.0, 3.0) * own.threads;
  float across = across_lobe(bent, 0.86, lobe_width()) * (1.0 + 0.09 * radius * spokes.x);
  return Place(radius, bent, broad, fine, spokes, across);
}

// How much gas of the outer lobes' wall lies along the line of sight.
float outer_wall(Place at) {
  float thickness = mix(0.22, 0.1, own.hollow);
  float clumps = lognormal(at.fine.y, 1.0, (0.2 + 0.4 * at.radius) * own.threads) * lognormal(at.broad.w, 1.0, 0.25);
  float depth = through_wall(at.across_outer, 1.0 - thickness, 1.0, wall_softness()) / safe_sqrt(thickness);
  return depth * clumps * exp(0.3 * at.spokes.z);
}

// A younger, hotter pair of lobes, within the gas that fills the outer ones.
float hot_interior(Place at) {
  float across = across_lobe(at.bent + 0.012 * at.broad.zw, 0.58 + 0.08 * own.excitation, 0.58 * lobe_width());
  float inner_wall = through_wall(across * (1.0 + 0.05 * at.spokes.y), 0.72, 1.0, 2.0 * wall_softness());
  return (0.9 * inner_wall + 0.3 * through_ball(at.across_outer / 0.85, 0.15)) *
         exp(0.14 * at.fine.x + 0.2 * at.spokes.y);
}

// The share of the light that passes the belt of dust.
float past_belt(Place at) {
  return 1.0 - 0.75 * bell((at.bent.x - 1.2 * at.bent.y * at.bent.y + 0.025 + 0.008 * at.fine.w) / 0.022);
}

vec4 paint(vec2 point) {
  float window = 1.0 - smoothstep(0.7, 1.0, length(point / vec2(1, 0.8)));
  if (window == 0.0) return vec4(0);
  Place at = place_at(point);
  float across = at.across_outer;
  float wall = outer_wall(at);
  float starlight = 1.0 / (1.0 + square(at.radius / 0.27));

  float rim = 0.9 * wall * starlight * starlight * smoothstep(0.5, 1.0, across) * (1.0 - smoothstep(1.0, 1.3, across));
  float core = 0.5 * bell(at.radius / 0.07);
  float cool = 0.42 * wall * (0.25 + 0.75 * smoothstep(0.4, 1.0, across)) * safe_sqrt(starlight);
  float haze = 0.035 * exp(-3.0 * abs(across - 1.0) + 0.5 * at.spokes.x + 0.3 * at.fine.y);
  vec3 light = glow(own.inner_color, 1.3 * hot_interior(at) * starlight);
  light += glow(own.rim_color, rim + core) + glow(own.outer_color, cool + haze);
  return vec4(light * past_belt(at) * window, 0);
}
