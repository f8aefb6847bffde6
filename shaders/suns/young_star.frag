#version 330 core
// A young star in its disc of dust. Planets that are forming have swept gaps in the disc, and jets leave from the
// poles.

#include "suns/star.glsl"

float opening() { return mix(0.13, 1.1, rolls(1).x) * openness(); }

// Its light, and in alpha how much it hides.
vec4 dust_at(vec2 point) {
  vec4 roll = rolls(2);
  // The disc flares, so its outer parts stand higher.
  point.y -= 0.07 * dot(point / vec2(1, opening()), point / vec2(1, opening())) * safe_sqrt(1.0 - square(opening())) *
             opening();
  vec2 in_plane = vec2(point.x, point.y / opening());
  float radius = length(in_plane);
  if (radius > 1.25) return vec4(0);
  float width = texel / opening();
  vec2 place = turned(in_plane, own.spin * vec2(1, -1));
  float turns = turns_of(place) + 0.3 * safe_log2(radius + 0.02);
  vec2 lanes = vec2(0);
  float size = 0.16, share = 0.55, cells = 4.0;
  for (int octave = 0; octave < 9 && resolved(size, width) > 0.0; ++octave) {
    vec4 noise = noise_around(turns, cells, radius / size + 0.3 * lanes.y, 10 + octave) * resolved(size, width);
    lanes += share * noise.xy;
    size /= 2.0;
    cells *= 2.0;
    share *= 0.76;
  }
  // A heavy disc breaks into spiral arms, and an older one has a wide hole.
  float spiral = smoothstep(0.62, 0.72, roll.x), hole = 0.11 + 0.42 * smoothstep(0.65, 1.0, roll.w);
  float density = smoothstep(0.7 * hole, hole, radius) * (1.0 - smoothstep(0.62, 1.12, radius + 0.05 * lanes.y)),
        walls = 0.0;
  for (int gap = 0; gap < 4; ++gap) {
    vec4 own_roll = rolls(3 + gap);
    float off = (radius + 0.004 * lanes.x - 0.17 - 0.18 * (float(gap) + 0.7 * own_roll.x)) /
                (0.008 + 0.035 * own_roll.y * own_roll.y + width);
    float cleared = smoothstep(0.1, 0.4, own_roll.z) * (1.0 - spiral);
    density *= 1.0 - 0.96 * cleared * bell(off);
    walls += cleared * bell((off - 1.7) / 0.9);
  }
  float arms = (0.4 + 2.6 * spiral) *
               (direction(2.0 * turns + 0.5 * safe_log2(radius + 0.02) + 0.05 * lanes.y).x - 0.3) *
               smoothstep(0.1, 0.35, radius);
  density *= exp(0.2 * arms);
  float cover = 1.0 - exp(-3.0 * density * density * exp(0.4 * lanes.x));
  // We see the lit walls of the gaps on the far side, and their shadows on the near one.
  float far_side = in_plane.y / (radius + 1e-3);
  float lit = exp(0.3 * lanes.x + 0.35 * arms) * (1.0 + walls * (0.5 + 0.7 * far_side)) * (0.055 + 0.3 * hole) /
              (0.02 + radius * radius);
  vec3 warm = mix(vec3(1, 0.3, 0.06), vec3(1, 0.55, 0.3), roll.y),
       cold = mix(vec3(0.7, 0.11, 0.04), vec3(0.2, 0.26, 0.7), smoothstep(0.3, 0.7, roll.z));
  vec3 color = mix(mix(vec3(1, 0.8, 0.55), warm, smoothstep(0.05, 0.3, radius)), cold,
                   smoothstep(0.3, 0.95, radius + 0.06 * lanes.y));
  return cover * vec4(lit * color * mix(own.color, vec3(brightest(own.color)), 0.7), 1);
}

// A jet is a string of knots, each with a bow shock, in a cone of dust that the star lights.
vec3 jet_at(vec2 point) {
  float out_ = abs(point.y) / safe_sqrt(1.0 - square(opening()));
  float side = sign(point.y), spread = 0.003 + 0.016 * out_ + texel;
  float across = (point.x + 0.012 * out_ * side * noise_at(vec2(2.5 * out_, 0), 30).x) / spread;
  vec4 knots = noise_around(0.25 * (out_ + 0.012 * across * across) - own.cycle, 26.0, 0.5 * across, 31 + int(side));
  float jet = bell(across) * exp(1.15 * knots.x) * 0.1 / (0.1 + out_ + 2.5 * out_ * out_) * min(own.activity, 1.3);
  vec4 wisps = clouds_at(point * vec2(1, 0.5), texel, 0.16, 0.7, 0.3, 7, 40);
  float wall = abs(point.x) / (0.02 + 0.42 * safe_pow(out_, 0.7)) + 0.1 * wisps.y;
  float cone = (0.5 * (1.0 - smoothstep(0.6, 1.1, wall)) + bell((wall - 0.85) / 0.2)) *
               exp(0.45 * wisps.x - 2.6 * out_) * (0.04 + 0.4 * square(1.0 - rolls(1).x));
  return brightest(own.color) * (jet * mix(vec3(0.5, 0.7, 1.3), vec3(1.4, 0.25, 0.35), smoothstep(0.1, 0.8, out_)) +
                                 own.corona * cone * vec3(0.35, 0.55, 1));
}

vec4 paint(vec2 point) {
  vec4 dust = dust_at(point);
  Face face = face_at(point / own.disc, texel / own.disc);
  float boiling = face.cover > 0.0 ? convection(face, 0.09, vec3(0), 50) : 0.0;
  // The jet toward the viewer passes in front of the disc, and the other behind it.
  vec3 jets = jet_at(point) * (point.y > 0.0 ? 1.0 : 0.6 * (1.0 - dust.a));
  vec3 light = dust.rgb + (jets + glowing(0.55 * halo_exposure() * glare_at(point, own.disc))) * within_glare(point);
  vec3 star = glowing(6.0 * square(exposure()) * limb_darkening(face.facing) * exp(0.25 * boiling));
  return under_tint(vec4(mix(light, star, face.cover), max(dust.a, face.cover))) * own.shown;
}
