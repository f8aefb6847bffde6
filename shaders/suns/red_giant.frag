#version 330 core
// A red giant. A few huge cells of convection cover it and make its edge lumpy, and it sheds clouds of dust.

#include "suns/star.glsl"

// Its thin outer gas is cooler and redder than its star's light as a whole.
vec3 smouldering(float heat) {
  return glowing(heat, own.color, own.deep_color * vec3(1, vec2(0.45 + 0.35 * rolls(2).x)));
}

vec4 paint(vec2 seen) {
  vec4 roll = rolls(1);
  float cell = 0.36 + 0.75 * roll.x * roll.x, width = texel / own.disc;
  vec2 point = seen / own.disc;
  // The limb bulges where a cell rises on it.
  vec3 limb = to_sun() * vec3(safe_normalize(point + 1e-6), 0);
  vec4 swell = billows_at(limb, width, cell, 0.52, 0.2, 7, 5);
  point /= 1.0 + 0.028 * swell.x * smoothstep(0.3, 1.0, length(point));
  float radius = length(point);
  Face face = face_at(point, width);
  float cover = 1.0 - smoothstep(0.975 - width, 1.0 + width, radius);
  vec3 light = vec3(0);
  if (cover > 0.0) {
    vec4 mottle = billows_at(face.point, face.footprint, 0.45, 0.74, 0.32, 11, 10);
    float large = convection(face, cell, 0.09 * mottle.yzw, 30);
    float small = convection(face, 0.24 * cell, 0.22 * mottle.zwy, 31) +
                  0.6 * convection(face, 0.05 * cell, 0.3 * mottle.wyz, 32);
    light = cover * smouldering(1.05 * exposure() * (0.06 + limb_darkening(face.facing)) *
                                exp(1.0 * large + 0.26 * small + 0.2 * mottle.x));
  }
  if (cover < 1.0) {
    float outside = max(radius, 1.0);
    vec2 plumes = streaming_out(turns_of(point), outside, width, 9.0, 5.0, 1.0, 8, 110);
    float dust = 0.11 * safe_pow(outside, -4.2) * (0.6 + 1.6 * roll.y * roll.y) *
                     exp((0.8 + 0.5 * roll.z) * plumes.x * (1.0 - 0.7 / outside)) +
                 0.14 * safe_pow(outside, -22.0) * exp(0.5 * plumes.y) + 0.016 / square(outside);
    light += (1.0 - cover) * within_glare(seen) * smouldering(own.corona * dust * halo_exposure());
  }
  return vec4(light, cover) * own.shown;
}
