// A globe with its air and rings, along one ray of a camera. It is the counterpart of `paint` in
// worlds/common/globe.glsl, and gives the same picture from very far away. Lengths are in the globe's radii.
#include "visiting/rings.glsl"
#include "visiting/twilight.glsl"

// The light that leaves a point of the ground, where a texel is `footprint` wide on it.
vec3 ground_light(vec3 normal, float footprint) {
  float scale = 2.0 / (1.0 + abs(normal.z));
#ifdef CLASSIC
  // The map of a classic planet covers one side. The other is its mirror image, seen and lit in a mirror.
  vec3 mirror = vec3(1, 1, normal.z < 0.0 ? -1.0 : 1.0);
#else
  const vec3 mirror = vec3(1);
#endif
  own.star *= mirror;
  from_ray[2] *= mirror;
  vec3 light = surface(SurfacePoint(normal * mirror, normal.xy * scale, footprint * scale, dot(normal, own.pole)));
  own.star *= mirror;
  from_ray[2] *= mirror;
  return light;
}

// One texel of the map of the rings, in which each row is more blurred than the last.
vec4 ring_map_texel() {
  float span = 1.1 * (own.ring_outer - own.ring_inner), row = floor(gl_FragCoord.y);
  float radius = 0.5 * (own.ring_inner + own.ring_outer + span * place_in_picture().x);
  Ringlet ringlet = ringlet_at(radius, 0.5 * span * texel_angle * exp2(kRingMapDoublings * row), 8);
  return vec4(ringlet.depth, ringlet.dirt, ringlet.tint.rb);
}

// The lit face of the rings shines on the night side of the hemisphere under it, but not where the globe shades them.
float light_of_rings(vec3 normal) {
  float north = dot(normal, own.pole), under_lit_face = step(0.0, north * dot(own.star, own.pole));
  return ringshine(normal) * abs(north) * mix(0.25, 1.0, under_lit_face) *
         smoothstep(-1.3, -0.2, dot(normal, own.star));
}

vec4 paint(vec2 point) {
  if (purpose == kDrawsSurroundingsMap) return ring_map_texel();
  bool maps = purpose == kDrawsSurfaceMap;
  vec3 from = eye / own.globe;
  float ahead = max(-dot(from, ray), 0.0), width = texel / own.globe;
  vec3 nearest = maps ? vec3(0) : from + ahead * ray;
  float radius = length(nearest), facing = safe_sqrt(1.0 - radius * radius);
  vec3 normal = nearest / max(radius, 1.0) - facing * ray;
  // A map is lit for the eye, and its far side for the eye's mirror image.
  if (maps) from_ray[2] = safe_normalize(from - normal);
  if (maps && dot(to_viewer(), normal) < 0.0) from_ray[2] = reflect(to_viewer(), normal);

  float cover = maps ? 1.0 : clamp((1.0 - radius) / width + 0.5, 0.0, 1.0) * min(1.0 / width, 1.0);
  vec3 ground = vec3(0);
  if (cover > 0.0 && purpose != kDrawsShadow)
    ground = ground_light(normal, width * safe_pow(facing + safe_sqrt(width), -0.75));
  if (maps) return vec4(ground + own_glow / max(kExposure * own.starlight, 1e-3), 1);

  vec3 shade = ring_shade(normal, width) * eclipse_at(normal, width);
  vec3 night = mix(night_light(normal), 0.35 * night_light(normal) + 0.011 * light_of_rings(normal) * own.light_color,
                   perspective);
  vec4 globe = cover * vec4(ground * shade * sunlight_through_air(normal) + night, 1);
  // The air is drawn thick from afar, so that it shows. Closer in, it thins toward what it would really be.
  float scale_height = own.scale_height * mix(1.0, clamp(0.5 * safe_sqrt(length(from) - 1.0), 0.27, 1.0), perspective);
  vec4 haze = air_at(normal, radius, width, scale_height);
  haze.rgb *= shade;
  float against_the_light =
      perspective * smoothstep(0.5, 0.93, dot(ray, own.star)) * (1.0 - smoothstep(0.14, 0.36, facing));
  if (against_the_light > 0.0 && own.air > 0.0 && radius < 1.1) {
    vec3 arc = twilight_along(nearest, ahead, cover, scale_height, width);
    haze.rgb = mix(haze.rgb, arc * eclipse_at(normal, width), against_the_light);
  }
  haze *= 1.0 - landed * (1.0 - cover);
  globe = haze + globe * (1.0 - haze.a);

  float to_rings = 0.0;
  vec4 rings = rings_along(from, to_rings);
  bool rings_in_front = to_rings < ahead - facing;
  vec4 seen = rings_in_front ? rings + globe * (1.0 - rings.a) : globe + rings * (1.0 - globe.a);
  float glow_seen = cover * (1.0 - haze.a) * (rings_in_front ? 1.0 - rings.a : 1.0);
  return vec4(seen.rgb * own.starlight * kExposure + glow_seen * own_glow, seen.a);
}
