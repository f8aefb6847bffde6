#version 330 core
// An asteroid, or a small moon.

#include "sights/sight.glsl"

#include "worlds/common/lump.glsl"

vec4 paint(vec2 point) { return lump_at(point, texel); }

#ifdef FLAT_MAP
// The height is that of the whole lump, over a globe with a radius of 1.
Surface ground_at(Spot at) {
#ifdef LANDS
  at.point = kSolidTurn * at.point;  // As `lump_at` has it.
#endif
  Shape shape = own_shape();
  float radius = 1.0;
  for (int stride = 0; stride < 24; ++stride) radius -= 0.9 * distance_to(shape, radius * at.point);
  Surface surface = regolith_at(at.point, at.footprint);
  surface.elevation = 0.5 * surface.bumps.w + radius / own.globe - 1.0;
  surface.bumps.w += radius / own.globe - 1.0;
  surface.traits = vec4(0.6, 0.2 + 0.5 * own.craters, 0, 0);
  return surface;
}

#ifdef LANDS
#include "landing/globe_map.glsl"
#else
#include "worlds/common/flat_map.glsl"

vec4 flat_map() {
  Spot at = spot_on_map();
  return map_texel(at, ground_at(at));
}
#endif
#endif
