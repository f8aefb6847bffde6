#version 330 core
// An asteroid, or a small moon.

#include "sights/sight.glsl"

#include "worlds/lump.glsl"

vec4 paint(vec2 point) { return lump_at(point, texel); }
