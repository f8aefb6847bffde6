// What every planet's shader shares: its globe, air and rings. It must then define `surface`, `eclipse_at` and
// `ringlet_at`.
// Lengths are in the globe's radii. x runs along the equator on screen, and z toward the viewer.
#include "classic/planets/air.glsl"
#include "classic/planets/rings.glsl"

const float kExposure = 1.5;

struct SurfacePoint {
  vec3 normal;
  vec2 map;         // Stereographic, so that what is round on the map is round on the globe.
  float footprint;  // A texel's width on the map.
  float north;      // The sine of the latitude.
};

// The light that leaves a spot for the viewer, where the star's light is 1.
vec3 surface(SurfacePoint at);
// `surface` may set this to light that needs no star, such as that of lava.
vec3 own_glow = vec3(0);
// The share of the star's light that other bodies let reach a point of the globe.
vec3 eclipse_at(vec3 normal, float width);

SurfacePoint surface_point_at(vec2 point, float width) {
  point /= max(length(point), 1.0);
  vec3 normal = vec3(point, safe_sqrt(1.0 - dot(point, point)));
  float scale = 2.0 / (1.0 + normal.z);
  return SurfacePoint(normal, point * scale, width * scale * safe_pow(normal.z + safe_sqrt(width), -0.75),
                      dot(normal, own.pole));
}

// The normal of ground that rises by `rise` for each unit of the map.
vec3 tilted(SurfacePoint at, vec2 rise) {
  float outward = dot(at.normal.xy, rise);
  return safe_normalize(at.normal - vec3(rise - at.normal.xy * outward / (1.0 + at.normal.z), -outward));
}

// Lambert's law, with a terminator that is `softness` wide.
float daylight(vec3 normal, float softness) {
  float height = dot(normal, own.star);
  return height > softness ? height : square(max(height + softness, 0.0)) / (4.0 * softness);
}

// From the rest of the sky and from the rings, so that the night side is not a hole.
vec3 night_light(vec3 normal) {
  const float kNightLight = 0.002;
  return kNightLight * mix(own.light_color, own.air_color, 0.6) * (0.4 + dot(normal, to_viewer()) + ringshine(normal));
}

#ifdef PERSPECTIVE
#include "visiting/globe.glsl"
#else
vec4 paint(vec2 point) {
  point /= own.globe;
  float width = texel / own.globe;
  float radius = length(point);
  SurfacePoint at = surface_point_at(point, width);
  vec3 shade = ring_shade(at.normal, width) * eclipse_at(at.normal, width);

  vec4 globe = vec4(0);
  float cover = clamp((1.0 - radius) / width + 0.5, 0.0, 1.0) * min(1.0 / width, 1.0);
  if (cover > 0.0)
    globe = cover * vec4(surface(at) * shade * sunlight_through_air(at.normal) + night_light(at.normal), 1);
  vec4 haze = air_at(at.normal, radius, width, own.scale_height);
  globe = vec4(haze.rgb * shade, haze.a) + globe * (1.0 - haze.a);

  vec4 rings = rings_at(point, width);
  bool rings_in_front = point.y * own.pole.z < 0.0;
  vec4 seen = rings_in_front ? rings + globe * (1.0 - rings.a) : globe + rings * (1.0 - globe.a);
  float glow_seen = cover * (1.0 - haze.a) * (rings_in_front ? 1.0 - rings.a : 1.0);
  return vec4(seen.rgb * own.starlight * kExposure + glow_seen * own_glow, seen.a);
}
#endif
