#version 330 core
// What a cluster has besides its stars: the glow of those too faint to draw, and dust that reflects the rest.
#include "sights/sight.glsl"

// Plummer's law, brought to 0 at the edge. The counterpart of Cluster::density.
float plummer(float squared_radius) {
  float core_squared = square(own.core) + square(0.4 * texel);
  return max(1.0 - squared_radius, 0.0) * square(own.core) * core_squared / square(core_squared + squared_radius);
}

float lit_by(vec3 leader, vec2 point) {
  const float kGain = 640.0, kNear = 0.07;
  vec2 away = (point - leader.xy) / kNear;
  float falling = safe_inversesqrt(1.0 + dot(away, away));
  return kGain * leader.z * falling * falling * safe_sqrt(falling);
}

// As around the Pleiades, a magnetic field has combed the dust into long, nearly straight strands. They run in two
// directions, and each sheet of dust has one or the other.
float strands_at(vec2 point, vec4 sheets) {
  const vec2 kCombing = vec2(1.0 / 9.0, 1);
  vec2 bent = point + 0.06 * noise_at(point / 0.9, 8).xy + 0.006 * sheets.zw;
  float along = clouds_at(bent * kCombing, texel, 0.07, 0.72, 0.05, 6, 10).x;
  float crossing = clouds_at(turned(bent, direction(0.11)) * kCombing, texel, 0.05, 0.72, 0.05, 5, 20).x;
  return mix(along, crossing, smoothstep(-0.3, 1.2, sheets.y));
}

vec3 wisps(vec2 point) {
  float starlight = lit_by(own.leader_0, point) + lit_by(own.leader_1, point) + lit_by(own.leader_2, point) +
                    lit_by(own.leader_3, point) + lit_by(own.leader_4, point) + lit_by(own.leader_5, point) +
                    lit_by(own.leader_6, point);
  vec4 sheets = clouds_at(point, texel, 0.55, 0.55, 0.15, 6, 0);
  float light = starlight * lognormal(sheets.x, 1.0, 0.85) * lognormal(strands_at(point, sheets), 1.0, 0.34);
  // The cloud frays out well within the cluster's outline.
  float radius = length(point);
  light *= exp(-2.2 * square(radius * (1.0 - 0.22 * sheets.y))) * (1.0 - smoothstep(0.6, 1.0, radius));
  // Where it is brightest it is paler, as the stars themselves are.
  return 0.9 * light * (own.wisp_color + own.wisp_color.b * 0.5 * light / (1.0 + light));
}

vec4 paint(vec2 point) {
  float squared_radius = dot(point, point);
  if (squared_radius >= 1.0) return vec4(0);
  vec3 light = own.peak * plummer(squared_radius);
  if (own.wisp_color != vec3(0)) light += wisps(point);
  return vec4(light, 0);
}
