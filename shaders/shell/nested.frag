#version 330 core
// A planetary nebula like the Cat's Eye: bubbles that cross one another, inside the rings of earlier, gentler pulses.

#include "sights/sight.glsl"

#include "shell/gas.glsl"

// One thin bubble, with these half axes.
float bubble_at(vec2 point, vec2 half_axes, float bending) {
  float radius = length(point / half_axes) * bending;
  return 1.9 * through_wall(radius, 0.96, 1.0, 0.012 + texel / half_axes.y);
}

vec4 paint(vec2 point) {
  float radius = length(point), turns = turns_of(point);
  float window = 1.0 - smoothstep(0.8, 1.0, radius);
  if (window == 0.0) return vec4(0);
  // The star's wobble leaves the same shape on opposite sides of it.
  vec2 mirrored = direction(2.0 * turns) * radius;
  vec4 broad = clouds_at(mirrored, texel, 0.7, 0.45, 0.1, 3, 0);
  vec4 fine = clouds_at(point, texel, 0.1, 0.68, 0.25, 8, 10);
  vec3 spokes = spokes_at(turns, radius, 26.0, 2.0) * own.threads;
  vec4 roll = rolls(30), other = rolls(31), third = rolls(33);
  float bending = 1.0 + own.turbulence * (0.055 * broad.x + 0.008 * fine.x),
        texture_ = exp(0.3 * own.threads * fine.y + 0.2 * thread(fine.z));

  vec2 shift = vec2(0.05 + 0.3 * roll.x, 0);
  vec2 lobe = vec2(0.27 + 0.06 * roll.y, 0.25 * own.squash + 0.04);
  float eye = bubble_at(turned(point, direction(0.15 + 0.2 * roll.z)),
                        vec2(0.13 + 0.2 * own.hollow, 0.09 + 0.13 * third.x), bending);
  // The star's axis may have swung between one outburst and the next, so that the lobes cross the outer shell.
  vec2 swung = turned(point, direction(0.25 * third.y * third.y));
  float lobes = bubble_at(swung - shift, lobe, bending) + bubble_at(swung + shift, lobe, bending);
  vec2 twisted = turned(point, direction((0.1 + 0.25 * other.x) * radius - 0.1));
  float outer = bubble_at(twisted, vec2(0.46 + 0.28 * roll.w, 0.18 + 0.36 * other.y), bending * (1.0 + 0.03 * broad.y));
  // Jets have capped the long axis with knots of cooler gas.
  float caps = outer * smoothstep(0.3, 0.55, abs(twisted.x)) * exp(0.7 * fine.w);
  float jets =
      bell(twisted.y / (0.014 + texel) + 0.3 * fine.x) * bell((abs(twisted.x) - 0.66) / 0.09) * exp(0.5 * fine.w);

  float pulses =
      noise_around(turns, 3.0, (16.0 + 12.0 * other.z) * radius * (1.0 + 0.01 * broad.z), 32).x * resolved(0.035);
  float halo = 0.1 * exp(-radius / 0.3) * exp(0.55 * pulses + 0.25 * spokes.x) * smoothstep(0.2, 0.45, radius);
  vec3 light = glow(own.inner_color, texture_ * (1.1 * eye + 0.45 * lobes + 0.2 * outer) + 0.22 * bell(radius / 0.28) +
                                         (0.5 + 1.6 * third.z) * halo);
  light += glow(own.rim_color, texture_ * ((0.2 + 1.2 * third.w) * eye + (0.4 + 0.8 * third.w) * lobes *
                                                                             smoothstep(0.2, 0.42, radius) *
                                                                             (1.0 - 0.5 * own.excitation)));
  return vec4((light + glow(own.outer_color,
                            1.3 * caps + 0.3 * other.w * jets + (0.5 - 0.35 * own.excitation) * outer * texture_)) *
                  window,
              0);
}
