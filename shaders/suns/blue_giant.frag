#version 330 core
// A blue giant. Its face is smooth, and its light drives off a wind in ragged streams. Some have cast off a shell of
// knots, as Wolf-Rayet stars do, or spin out a pinwheel of dust. One that spins fast is flattened, darker at its
// equator, and wears a ring of the gas that it has thrown off.

#include "suns/star.glsl"

float wind_at(vec2 point, float width, vec4 roll) {
  float radius = max(length(point), 1.0), turns = turns_of(point);
  // The star's turning winds the streams into spirals.
  vec2 streams = streaming_out(turns + 0.16 * (roll.y - 0.5) * safe_log2(radius), radius, width, 11.0,
                               9.0 + 16.0 * roll.z, 2.0, 7, 110);
  float shells = thread(0.8 * noise_at(vec2(4.5 * safe_log2(radius) + 0.22 * streams.y, 0), 5).x) * roll.w *
                 smoothstep(1.1, 1.6, radius);
  return own.corona *
         (0.32 * safe_pow(radius, -3.3) * exp((0.85 * streams.x + 0.45 * shells) * (1.0 - 0.75 / (radius * radius))) +
          0.7 * safe_pow(radius, -10.0));
}

// Its light, and in alpha whether it is in front of the star.
vec4 thrown_ring(vec2 point, float width) {
  vec2 in_plane = vec2(point.x, point.y / pole().z);
  float radius = length(in_plane);
  vec4 lanes = noise_around(turns_of(turned(in_plane, own.spin * vec2(1, -1))), 5.0, 7.0 * radius, 6) +
               0.6 * resolved(0.04, width / pole().z) *
                   noise_around(turns_of(turned(in_plane, own.spin * vec2(1, -1))), 14.0, 25.0 * radius, 7);
  float gas = smoothstep(1.05, 1.35, radius) * exp(-1.9 * (radius - 1.2)) * (1.0 - smoothstep(2.0, 3.2, radius)) *
              exp(0.4 * lanes.x);
  return vec4(
      gas * mix(own.color, mix(vec3(1, 0.16, 0.3), vec3(0.25, 0.3, 1), smoothstep(0.3, 0.7, rolls(8).x)) * own.color.b,
                smoothstep(0.9, 1.7, radius)),
      step(point.y, 0.0));
}

// From a greenish blue to a violet.
vec3 shining(float heat) {
  float lean = rolls(9).x - 0.45;
  return glowing(heat, own.color, own.deep_color * vec3(exp(0.7 * lean), exp(-0.45 * lean), 1));
}

// The fast wind has caught up with slower gas that was lost before, and has broken it into knots.
vec3 cast_off_shell(vec2 point, float width) {
  vec4 roll = rolls(10);
  float radius = length(point), size = 1.9 + 0.6 * roll.x;
  if (radius > 1.5 * size) return vec3(0);
  vec4 clouds = clouds_at(point * (1.0 + 0.3 * safe_inversesqrt(radius)), width, 0.75, 0.76, 0.3, 9, 140);
  float off = radius / size - 1.0 + 0.075 * clouds.y;
  float gas = (off < 0.0 ? exp(6.5 * off) : bell(off / 0.08)) * exp(0.55 * thread(clouds.x) + 0.7 * clouds.z) *
              smoothstep(1.0, 1.4, radius);
  vec3 cool = mix(vec3(1, 0.2, 0.08), vec3(0.85, 0.12, 0.5), roll.y);
  return 0.15 * gas * own.deep_color.b * mix(cool, vec3(1, 0.62, 0.45), smoothstep(1.0, 5.0, gas));
}

// Dust condenses where its wind meets that of an unseen companion, and streams out in a spiral.
vec3 pinwheel(vec2 point, float width) {
  vec2 in_plane = turned(vec2(point.x, point.y / openness()), own.spin * vec2(1, -1));
  float radius = length(in_plane);
  if (radius > 5.0) return vec3(0);
  vec4 clouds = clouds_at(in_plane, width / openness(), 0.6, 0.74, 0.3, 8, 140);
  float across = fract(radius / (0.7 + 0.5 * rolls(10).x) + turns_of(in_plane) + 0.045 * clouds.y);
  float dust = smoothstep(0.0, 0.5, across) * (1.0 - smoothstep(0.45, 0.85, across)) * across * exp(0.6 * clouds.x) *
               smoothstep(1.0, 1.35, radius);
  return 1.7 * dust * safe_pow(radius, -2.8) * (1.0 - smoothstep(3.0, 5.0, radius)) * own.deep_color.b *
         mix(vec3(1, 0.62, 0.3), vec3(1, 0.22, 0.07), smoothstep(1.2, 2.6, radius));
}

vec4 paint(vec2 seen) {
  vec4 roll = rolls(1);
  float spin = smoothstep(0.66, 0.8, roll.x);
  vec2 point = seen / own.disc * vec2(1, 1.0 + 0.28 * spin);
  float width = texel / own.disc;
  Face face = face_at(point, width);
  vec3 light = vec3(0);
  if (face.cover > 0.0) {
    vec4 mottle =
        billows_at(face.point * (1.0 + 0.01 * direction(own.cycle).x), face.footprint, 0.3, 0.84, 0.35, 11, 10);
    float veins = 0.2 * roll.w * thread(mottle.y) + 0.2 * mottle.x + 0.1 * convection(face, 0.05, 0.2 * mottle.yzw, 30);
    float poles = 1.0 + spin * (1.3 * square(face.point.y) - 0.2);
    light = face.cover *
            shining(exposure() * min(0.3 + 2.5 * safe_sqrt(own.dazzle), 1.0) *
                    ((2.6 + 1.2 * roll.z) * limb_darkening(face.facing) + 0.5) * poles * exp(veins * own.activity));
  }
  if (face.cover < 1.0)
    light += (1.0 - face.cover) * within_glare(seen) *
             shining(wind_at(point, width, roll) * (roll.x < 0.4 ? 0.8 : 1.0 - 0.3 * spin) * halo_exposure());
  if (roll.x < 0.22) light += (1.0 - face.cover) * own.corona * cast_off_shell(point, width);
  if (roll.x >= 0.22 && roll.x < 0.4) light += (1.0 - face.cover) * own.corona * pinwheel(point, width);
  if (spin > 0.0) {
    vec4 ring = thrown_ring(seen / own.disc, width);
    light = light * (1.0 - 0.5 * spin * ring.a * face.cover * min(ring.r, 1.0)) +
            1.1 * spin * ring.rgb * max(ring.a, 1.0 - face.cover);
  }
  return vec4(light, face.cover) * own.shown;
}
