#version 330 core
// A planetary nebula like the Helix: hot gas in the hollow, a knotted wall, and the arcs of older outbursts.
#include "sights/sight.glsl"
#include "shell/gas.glsl"

const float kWall = 0.52;  // Its radius.

// Dense knots stand in the wind, each with a lit head and a tail that points outward.
float comets(float turns, float radius, float cells_around, int purpose) {
  const float kLength = 4.0;  // Of a cell, over its width.
  float width = kTurn * kWall / cells_around;
  vec2 place = vec2(turns * cells_around, radius / (kLength * width));
  float column = mod(floor(place.x), cells_around);
  place.y += rolls_at(vec2(column, -1), purpose).x;
  vec4 roll = rolls_at(vec2(column, floor(place.y)), purpose);
  vec2 from_head = (fract(place) - vec2(0.3 + 0.4 * roll.x, 0.12 + 0.3 * roll.y)) * vec2(1, kLength);
  float tail =
      from_head.y > 0.0 ? (0.55 * bell(from_head.y / 0.2) + 0.45 * bell(from_head.y / 1.1)) : bell(from_head.y / 0.14);
  return bell(from_head.x / 0.15) * tail * square(square(roll.z)) * resolved(0.5 * width);
}

// What the parts of the nebula need to know about one point.
struct Place {
  vec2 point;
  float turns;   // Around the star.
  float radius;  // In radii of the wall, which is oval and bent.
  vec4 broad, fine;
  vec3 spokes;
};

Place place_at(vec2 point) {
  vec4 broad = clouds_at(point, texel, 0.6, 0.45, 0.1, 3, 0);
  vec4 fine = clouds_at(point + 0.015 * broad.zw, texel, 0.13, 0.7, 0.22, 7, 10);
  float turns = turns_of(point + 0.004 * fine.zw);
  vec3 spokes = spokes_at(turns, length(point), 30.0, 3.5) * own.threads;
  float bending = 1.0 + own.turbulence * (0.035 * broad.x + 0.012 * fine.x) + 0.008 * spokes.x;
  return Place(point, turns, length(vec2(point.x, point.y / own.squash)) * bending / kWall, broad, fine, spokes);
}

// Out to this radius the star's light has stripped the gas of its electrons.
float ionisation_front() { return 1.0 + 0.07 * own.excitation; }
float wall_thickness() { return mix(0.4, 0.2, own.hollow); }
float wall_softness() { return 0.04 + texel / kWall; }

// The wall is a barrel seen nearly end on: thickest on its short axis, and doubled where its two ends show.
float wall_clumps(Place at) {
  vec2 oval = vec2(at.point.x, at.point.y / own.squash);
  float sides = mix(1.0, 0.45 + 1.1 * square(oval.y) / (dot(oval, oval) + 1e-4), min(3.5 * (1.0 - own.squash), 0.9));
  return lognormal(at.fine.y, 1.0, 0.32 * own.threads) * lognormal(at.broad.y, 1.0, 0.3) * sides;
}

// Loops of the wall cross in front of one another.
float wall_loops(Place at) {
  float crossing = bell(1.3 * noise_around(at.turns, 6.0, 7.0 * at.radius, 33).x + 0.45 * at.fine.z);
  return exp(0.6 * own.threads * (crossing - 0.45) * resolved(0.03));
}

float hot_interior(Place at, float loops) {
  float ball = through_ball(at.radius / (0.98 * ionisation_front()), 0.12) * (0.45 + 1.7 * at.radius * at.radius);
  float mottling = exp(0.14 * at.fine.x + 0.28 * at.broad.z + 0.1 * at.radius * at.spokes.y);
  return 0.2 * ball * mottling * mix(1.0, loops, 0.7 * smoothstep(0.4, 0.9, at.radius));
}

float bright_rim(Place at) {
  float off_rim = at.radius - ionisation_front() + 0.35 * wall_thickness();
  return 0.5 * bell(off_rim / (0.42 * wall_thickness())) * exp(0.08 * at.spokes.y);
}

float cool_wall(Place at) {
  float front = ionisation_front();
  float depth = through_wall(at.radius, front - 0.08, front + 0.6 * wall_thickness(), wall_softness());
  return 0.8 * depth * smoothstep(0.5, 1.0, at.radius) *
         exp(0.14 * at.spokes.z + 0.2 * own.threads * thread(at.fine.w));
}

// Older outbursts have left a tipped ring and, farther out, petals.
float outer_halo(Place at) {
  vec2 tipped = turned(at.point, direction(0.5 * rolls(30).x)) * vec2(0.88, 1.12);
  float second = length(tipped) / kWall * (1.0 + own.turbulence * (0.05 * at.broad.z + 0.025 * at.fine.z));
  float arcs = through_wall(second, 1.34, 1.44, 0.5 * wall_softness()) * smoothstep(1.05, 1.4, second);
  arcs *= smoothstep(-0.7, 1.5, at.broad.w);
  float petals = through_wall(at.radius + 0.1 * at.broad.y + 0.025 * at.fine.z, 1.6, 1.64, 0.3 * wall_softness());
  petals *= smoothstep(1.1, 1.6, at.radius) * smoothstep(-0.6, 1.5, -at.broad.z);
  float haze = 0.05 * exp(-4.0 * abs(at.radius - 1.15));
  return (0.4 * arcs + 0.2 * petals + haze) * smoothstep(0.8, 1.2, at.radius) *
         exp(0.2 * at.fine.y + 0.3 * at.spokes.y);
}

float cometary_knots(Place at) {
  float knots = comets(at.turns, length(at.point), 110.0, 31) + comets(at.turns, length(at.point), 190.0, 32);
  return own.threads * bell((at.radius - 0.78) / 0.17) * exp(0.5 * at.fine.z) * knots;
}

vec4 paint(vec2 point) {
  float window = 1.0 - smoothstep(0.8, 1.0, length(point));
  if (window == 0.0) return vec4(0);
  Place at = place_at(point);
  float clumps = wall_clumps(at), loops = wall_loops(at), knots = cometary_knots(at);
  vec3 light = glow(own.inner_color, 1.5 * hot_interior(at, loops));
  light += glow(own.rim_color, bright_rim(at) * clumps * loops + 0.4 * knots);
  light += glow(own.outer_color, cool_wall(at) * mix(clumps, 1.0, 0.2) * loops + outer_halo(at) + 0.3 * knots);
  return vec4(light * window, 0);
}
