#version 330 core
// A blue giant. Its face is smooth, and its light drives off a wind in ragged streams and shells. One that spins fast
// is flattened, darker at its equator, and wears a ring of the gas that it has thrown off.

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
          0.4 * safe_pow(radius, -14.0));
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
    float poles = 1.0 + spin * (1.3 * square(face.point.y) - 0.4);
    light = face.cover * glowing(exposure() * ((1.7 + 1.8 * roll.z) * limb_darkening(face.facing) + 0.5) * poles *
                                 exp(veins * own.activity));
  }
  if (face.cover < 1.0)
    light += (1.0 - face.cover) * within_glare(seen) *
             glowing(wind_at(point, width, roll) * (1.0 - 0.5 * spin) * exposure() * (1.0 + 3.0 * own.dazzle));
  if (spin > 0.0) {
    vec4 ring = thrown_ring(seen / own.disc, width);
    light = light * (1.0 - 0.5 * spin * ring.a * face.cover * min(ring.r, 1.0)) +
            1.1 * spin * ring.rgb * max(ring.a, 1.0 - face.cover);
  }
  return vec4(light, face.cover) * own.shown;
}
