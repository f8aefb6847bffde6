#version 330 core
// The rings of a world whose ground is drawn as a landscape.

#include "sights/sight.glsl"

#include "classic/planets/rings.glsl"
#include "visiting/rings.glsl"
#include "worlds/common/ringlets.glsl"

vec4 paint(vec2 point) {
  float reached = 0.0;
  vec4 rings = rings_along(eye / own.globe, reached);
  return vec4(rings.rgb * own.starlight * 1.5, rings.a);
}
