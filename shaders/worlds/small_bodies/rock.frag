#version 330 core
// An asteroid, or a small moon.

#include "sights/sight.glsl"

#include "worlds/common/lump.glsl"

vec4 paint(vec2 point) { return lump_at(point, texel); }

#ifdef FLAT_MAP
#include "worlds/common/flat_map.glsl"

// The height is that of the whole lump, over a globe with a radius of 1.
vec4 flat_map() {
  Spot at = spot_on_map();
  Shape shape = own_shape();
  float radius = 1.0;
  for (int stride = 0; stride < 24; ++stride) radius -= 0.9 * distance_to(shape, radius * at.point);
  Surface surface = regolith_at(at.point, at.footprint);
  surface.bumps.w += radius / own.globe - 1.0;
  return map_texel(at, surface);
}
#endif
