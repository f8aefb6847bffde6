#version 330 core
// A planetary nebula like the Helix: hot gas in the hollow, a knotted wall, and the arcs of older outbursts.
#include "sights/sight.glsl"
#include "shell/gas.glsl"

const float kWall = 0.52;  // Its radius.

// Dense knots stand in the wind, each with a lit head and a tail that points outward.
float comets(float turns, float radius, float cells_around, int purpose) {
  const float kLength = 4.0;  // Of a cell, over its width.
  float width = 6.283 * kWall / cells_around;
  vec2 place = vec2(turns * cells_around, radius / (kLength * width));
  float column = mod(floor(place.x), cells_around);
  place.y += rolls_at(vec2(column, -1), purpose).x;
  vec4 roll = rolls_at(vec2(column, floor(place.y)), purpose);
  vec2 from_head = (fract(place) - vec2(0.3 + 0.4 * roll.x, 0.12 + 0.3 * roll.y)) * vec2(1, kLength);
  float tail = from_head.y > 0.0 ? (0.55 * bell(from_head.y / 0.2) + 0.45 * bell(from_head.y / 1.1)) : bell(from_head.y / 0.14);
  return bell(from_head.x / 0.15) * tail * square(square(roll.z)) * resolved(0.5 * width);
}

vec4 paint(vec2 point) {
  float window = 1.0 - smoothstep(0.8, 1.0, length(point));
  if (window == 0.0) return vec4(0);
  vec4 broad = clouds_at(point, texel, 0.6, 0.45, 0.1, 3, 0);
  vec4 fine = clouds_at(point + 0.015 * broad.zw, texel, 0.13, 0.7, 0.22, 7, 10);
  vec2 oval = vec2(point.x, point.y / own.squash);
  float turns = turns_of(point + 0.004 * fine.zw);
  vec3 spokes = spokes_at(turns, length(point), 30.0, 3.5) * own.threads;
  float radius = length(oval) * (1.0 + own.turbulence * (0.035 * broad.x + 0.012 * fine.x) + 0.008 * spokes.x) / kWall;

  // The wall is a barrel seen nearly end on: thickest on its short axis, and doubled where its two ends show.
  float sides = mix(1.0, 0.45 + 1.1 * square(oval.y) / (dot(oval, oval) + 1e-4), min(3.5 * (1.0 - own.squash), 0.9));
  float thickness = mix(0.4, 0.2, own.hollow);
  float clumps = lognormal(fine.y, 1.0, 0.32 * own.threads) * lognormal(broad.y, 1.0, 0.3) * sides;
  // Loops of the wall cross in front of one another.
  float loops = exp(0.6 * own.threads * (bell(1.3 * noise_around(turns, 6.0, 7.0 * radius, 33).x + 0.45 * fine.z) - 0.45) * resolved(0.03));
  float softness = 0.04 + texel / kWall;
  float front = 1.0 + 0.07 * own.excitation;  // Out to here the star's light has stripped the gas.

  float hot = 0.2 * through_ball(radius / (0.98 * front), 0.12) * (0.45 + 1.7 * radius * radius) * exp(0.14 * fine.x + 0.28 * broad.z + 0.1 * radius * spokes.y) * mix(1.0, loops, 0.7 * smoothstep(0.4, 0.9, radius));
  float rim = 0.5 * bell((radius - front + 0.35 * thickness) / (0.42 * thickness)) * clumps * loops * exp(0.08 * spokes.y);
  float cool = 0.8 * through_wall(radius, front - 0.08, front + 0.6 * thickness, softness) * smoothstep(0.5, 1.0, radius) *
               mix(clumps, 1.0, 0.2) * loops * exp(0.14 * spokes.z  + 0.2 * own.threads * thread(fine.w));

  vec2 tipped = turned(point, direction(0.5 * rolls(30).x)) * vec2(0.88, 1.12);
  float second = length(tipped) / kWall * (1.0 + own.turbulence * (0.05 * broad.z + 0.025 * fine.z));
  float arcs = through_wall(second, 1.34, 1.44, 0.5 * softness) * smoothstep(1.05, 1.4, second) * smoothstep(-0.7, 1.5, broad.w);
  float petals = through_wall(radius + 0.1 * broad.y + 0.025 * fine.z, 1.6, 1.64, 0.3 * softness) * smoothstep(1.1, 1.6, radius) * smoothstep(-0.6, 1.5, -broad.z);
  float halo = (0.4 * arcs + 0.2 * petals + 0.05 * exp(-4.0 * abs(radius - 1.15))) * smoothstep(0.8, 1.2, radius) * exp(0.2 * fine.y + 0.3 * spokes.y);

  float knots = own.threads * bell((radius - 0.78) / 0.17) * exp(0.5 * fine.z) * (comets(turns, length(point), 110.0, 31) + comets(turns, length(point), 190.0, 32));
  vec3 light = glow(own.inner_color, 1.5 * hot) + glow(own.rim_color, rim + 0.4 * knots) + glow(own.outer_color, cool + halo + 0.3 * knots);
  return vec4(light * window, 0);
}
