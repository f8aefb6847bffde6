#version 330 core
// A pulsar: a tiny star whose two beams sweep round as it spins, in the loops of its field and the rings of its wind.

#include "suns/star.glsl"

// A beam along a direction, which is brightest when it points at the viewer.
float beam_at(vec2 point, vec3 along) {
  float foreshortening = max(length(along.xy), 0.05);
  vec2 axis = along.xy / foreshortening;
  float out_ = dot(point, axis) / foreshortening;
  if (out_ <= 0.0) return 0.0;
  float across = dot(point, vec2(-axis.y, axis.x)) / (0.006 + 0.055 * out_ + texel);
  float rays = noise_around(0.2 * out_ - 6.0 * own.cycle, 3.0, 2.2 * across, 3).x +
               0.5 * noise_around(0.2 * out_ - 6.0 * own.cycle, 5.0, 6.0 * across, 4).x * resolved(0.01 * out_);
  return (bell(across) * exp(0.3 * rays) + 0.12 * bell(across / 3.0)) * 0.75 / (0.1 + out_ + 2.0 * out_ * out_) *
         (1.0 + 0.5 * along.z) / foreshortening;
}

// The lines of a dipole's field, on which the radius goes as the square of the sine of the angle from the axis.
float field_lines(vec2 point, vec3 along) {
  float radius = length(point), sine = dot(safe_normalize(point), safe_normalize(vec2(-along.y, along.x)));
  float widest = radius / (sine * sine + 1e-3);
  if (widest > 1.3) return 0.0;
  float shell = 3.0 * safe_log2(widest), blur = 9.0 * texel / (radius * abs(sine) + 1e-4);
  vec4 noise = noise_at(vec2(2.5 * shell, 1.2 * turns_of(point * sign(sine))), 5);
  return (0.25 + resolved(0.4, blur) * smoothstep(0.0, 2.5, thread(noise.x))) * (1.0 - smoothstep(0.25, 1.3, widest)) *
         0.05 / (0.07 + radius);
}

// The shocks where its wind meets the gas around it. They ripple outward.
vec2 wind_rings(vec2 point) {
  vec2 in_plane = vec2(point.x, point.y / (0.9 * pole().z));
  float radius = length(in_plane);
  if (radius > 1.7) return vec2(0);
  vec2 wisps = streaming_out(turns_of(in_plane), radius + 0.05, texel / pole().z, 5.0, 1.6, 1.0, 6, 110);
  float inner = 0.38 + 0.15 * rolls(2).x;
  return vec2(bell((radius - inner + 0.012 * wisps.y) / 0.03),
              0.45 * bell((radius - 2.0 * inner + 0.04 * wisps.y) / 0.26)) *
         exp(0.65 * wisps.x) * (1.0 - 0.4 * in_plane.y / (radius + 0.01));
}

vec4 paint(vec2 point) {
  vec4 roll = rolls(1);
  vec2 lean = direction(0.035 + 0.075 * roll.x);
  vec3 along = vec3(lean.y, lean.x, 0) * to_sun();
  float radius = length(point);
  float beams = (beam_at(point, along) + beam_at(point, -along)) * smoothstep(0.0, 2.0 * own.disc, radius);
  vec2 rings = wind_rings(point);
  vec3 gas_color = brightest(own.deep_color) * (roll.y < 0.35   ? vec3(0.4, 0.2, 1)
                                                : roll.y < 0.65 ? vec3(0.1, 0.6, 0.8)
                                                : roll.y < 0.85 ? vec3(0.14, 0.26, 1)
                                                                : vec3(0.9, 0.25, 0.5));
  vec3 light =
      glowing(beams + 0.75 * halo_exposure() * glare_at(point, 2.0 * own.disc) + 0.55 * rings.x) +
      own.corona * gas_color *
          ((0.6 + 3.0 * roll.z) * own.activity * field_lines(point, along) + 0.42 * square(1.0 - roll.z) * rings.y);
  Face face = face_at(point / own.disc, texel / own.disc);
  vec3 star = glowing(exposure() * (5.0 + 12.0 * square(square(dot(face.point, vec3(lean.y, lean.x, 0))))));
  return under_tint(vec4(mix(light * within_glare(point), star, face.cover), face.cover)) * own.shown;
}
