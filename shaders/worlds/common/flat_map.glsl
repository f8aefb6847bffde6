// A world's surface as the equirectangular maps of a 3D engine. See SurfaceMapper in render/sights/surface_mapper.hpp,
// which defines FLAT_MAP and the constants kMapAlbedo and so on.

#include "common/color.glsl"

uniform int map_kind;
uniform vec2 map_size;
uniform vec2 map_corner;  // Where the piece that is being drawn lies in the map, from its lower left.

vec2 place_on_map() { return (gl_FragCoord.xy + map_corner) / map_size; }

// The spot under this texel, seen from straight above, at night. The map's middle faces the viewer at time 0.
Spot spot_on_map() {
  vec2 place = place_on_map() - 0.5;
  vec2 around = direction(place.x), up = direction(0.5 * place.y);
  vec3 point = safe_normalize(vec3(around.y * up.x, up.y, around.x * up.x));
  return Spot(point, point, -point, point, kTurn / map_size.x);
}

vec3 encoded(vec3 light) { return to_display(clamp(light, 0.0, 1.0)); }

vec4 map_texel(Spot at, Surface surface) {
  if (map_kind == kMapAlbedo) return vec4(encoded(surface.color * surface.color), 1);
  if (map_kind == kMapHeight) return vec4(vec3(surface.bumps.w), 1);
  if (map_kind == kMapRoughness) return vec4(vec3(mix(0.95, 0.3, min(surface.water, 1.0))), 1);
  if (map_kind == kMapEmission) return vec4(encoded(surface.glow), 1);
  if (map_kind == kMapClouds) return vec4(encoded(surface.cloud_color * surface.cloud_color), surface.cloud);
  vec2 around = direction(place_on_map().x - 0.5);
  vec3 east = vec3(around.x, 0, -around.y), north = cross(at.point, east);
  return vec4(0.5 + 0.5 * safe_normalize(vec3(-dot(surface.bumps.xyz, east), -dot(surface.bumps.xyz, north), 1)), 1);
}
