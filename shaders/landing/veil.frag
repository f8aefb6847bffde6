#version 330 core
// Adds one leg of each ray to a landscape's picture: the ground that it ends at, if any, behind its air and its clouds.

#include "field/texel.glsl"
#include "landing/any_land.glsl"

#include "landing/lights.glsl"

#include "landing/veil.glsl"

uniform sampler2D shaded, reflections;
uniform float presence;     // It fades in over the globe.
uniform float highlight;    // Light above this is held back, so that the sky keeps its colour around the sun.
uniform float veiling;      // The share of the air's depth that dims the sky. A thick haze lets the stars through.
uniform bool draws_shadow;  // In place of its light, it gives the share of the sky that shows.
uniform bool draws_sky;     // A strip of ground has none.

out vec4 light_and_transmittance;

void main() {
  vec2 own = own_leg();
  if (own.y <= 0.0) discard;
  vec3 from = eye_height * origin_up, ray = own_ray();
  vec4 ground = leg == kSkyLeg ? vec4(0, 0, 0, 0.99) : own_texel(shaded);
  vec4 mirrored = leg == kGroundLeg && ground.a >= 1.0 ? own_texel(reflections) : vec4(0);
  Veil veil = veil_along(from, ray, own.x, mix(lit_share(ground.a), 1.0, smoothstep(8.0, 110.0, own.x)), 0.0,
                         texel_angle, leg == kSkyLeg ? -1.0 : height_of(from + own.x * ray));
  if (leg == kSkyLeg && !draws_sky) veil = Veil(vec3(0), vec3(1));
  vec3 light = veil.light + veil.clear * (ground.rgb * (1.0 - mirrored.a) + mirrored.rgb);
  light *= safe_pow(1.0 + dot(light, light) / (highlight * highlight), -0.36);
  // Stars show lower down than they should, as they do in a long exposure.
  float shown = leg == kSkyLeg ? safe_pow(dot(veil.clear, vec3(0.8, 0.2, 0)), veiling) : 0.0;
  light_and_transmittance = own.y * (draws_shadow ? finite(vec4(veil.clear, 0)) : presence * field_texel(light, shown));
}
