#version 330 core
// A white dwarf: a tiny, blinding ball. Around it lies the rubble of a planet that its tides have ground up, and
// sometimes the last of the gas that it shed as a giant.

#include "suns/star.glsl"

vec4 rubble_at(vec2 point) {
  vec4 roll = rolls(1);
  float opening = 0.14 + 0.85 * roll.x * openness();
  vec2 in_plane = vec2(point.x, point.y / opening);
  // The orbit is a little eccentric.
  float radius = length(in_plane) * (1.0 + 0.12 * roll.y * dot(safe_normalize(in_plane), direction(roll.z)));
  float inner = 0.24 + 0.42 * roll.w;
  vec4 make = rolls(2);
  if (radius < 0.8 * inner || radius > 1.1) return vec4(0);
  float turns = turns_of(turned(in_plane, own.spin * vec2(1, -1))),
        width = texel * length(in_plane / vec2(1, opening)) / radius;
  vec2 lanes = vec2(0);
  float size = 0.13, share = 0.6, cells = 3.0;
  for (int octave = 0; octave < 9 && resolved(size, width) > 0.0; ++octave) {
    lanes += share * resolved(size, width) * noise_around(turns, cells, radius / size, 10 + octave).xy;
    size /= 2.0;
    cells *= 3.0;
    share *= 0.85;
  }
  float depth = (0.12 + 0.9 * make.x) * smoothstep(0.85 * inner, 1.1 * inner, radius) *
                square(1.0 - smoothstep(inner, min(inner + 0.2 + 0.7 * make.y, 1.1), radius)) *
                exp((0.7 + 0.6 * make.z) * lanes.x);
  // Rubble that is fresh still lies in an arc.
  depth *= exp(2.2 * smoothstep(0.5, 0.8, make.z) * (direction(turns + radius).x - 0.4));
  // The inner edge is hot enough to glow, and the rest only reflects.
  vec3 color = mix((make.w < 0.55  ? vec3(1.9, 0.4 + 0.7 * make.w, 0.16)
                    : make.w < 0.8 ? vec3(0.5, 1.2, 1.7)
                                   : vec3(1.7, 0.4, 0.75)) *
                       brightest(own.color),
                   vec3(0.3, 0.27, 0.25) * own.color, smoothstep(inner, inner + 0.25, radius + 0.03 * lanes.y));
  return (1.0 - exp(-depth)) * vec4(color * 0.5 / radius, 1);
}

vec3 shed_gas_at(vec2 point) {
  vec4 roll = rolls(3);
  if (roll.x > 0.4 || dot(point, point) > 4.0) return vec3(0);
  vec4 clouds = clouds_at(point, texel, 0.45, 0.72, 0.3, 9, 50);
  float off = length(point * vec2(1.0 + 0.5 * roll.y, 1)) / (0.85 + 0.2 * roll.z) - 1.0 + 0.05 * clouds.y;
  vec3 oxygen = vec3(0.05, 0.5, 0.6) * exp(2.2 * min(off, 0.0)) * (1.0 - smoothstep(-0.12, 0.04, off));
  vec3 hydrogen = vec3(0.9, 0.13, 0.12) * 0.7 * bell((off - 0.04) / 0.18);
  return 0.06 * own.corona * brightest(own.color) * (oxygen + hydrogen) * exp(0.3 * thread(clouds.x) + 0.55 * clouds.z);
}

vec4 paint(vec2 point) {
  Face face = face_at(point / own.disc, texel / own.disc);
  float mottle = face.cover > 0.0 ? billows_at(face.point, face.footprint, 0.4, 0.8, 0.3, 9, 30).x : 0.0;
  vec4 star = face.cover * vec4(glowing(9.0 * square(exposure()) * limb_darkening(face.facing) * exp(0.1 * mottle)), 1);
  vec4 ring = rubble_at(point);
  vec4 seen = point.y < 0.0 ? ring + star * (1.0 - ring.a) : star + ring * (1.0 - star.a);
  seen.rgb += (1.0 - face.cover) * within_glare(point) * glowing(0.75 * halo_exposure() * glare_at(point, own.disc));
  seen.rgb += (1.0 - seen.a) * shed_gas_at(point);
  return under_tint(seen) * own.shown;
}
