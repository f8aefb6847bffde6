// What lights a landscape. See LandLight in render/landing/land_light.hpp. All light is multiplied by the exposure.

#include "landing/air.glsl"

uniform int light_count;
uniform vec4 light_directions[kMostLandLights];  // In w, the angular radius.
uniform vec4 light_colors[kMostLandLights];      // In w, the share of it that lights the air.
uniform vec3 starlight;                          // From the whole night sky.
uniform vec3 underglow;                          // From lava or cities, on the haze and the clouds.
uniform sampler2D skylights;

vec3 skylight_from(float sun_height, float row) {
  return from_fourth_root(
      textureLod(skylights, vec2(in_table(vec2(share_for_sun(sun_height)), vec2(kSunColumns)).x, row), 0.0).rgb);
}

// The light that the sky gives a surface, where that of the sun is 1.
vec3 skylight_on(vec3 normal, vec3 up, vec3 sun) {
  float rise = dot(normal, up), sun_height = dot(sun, up);
  vec3 level = skylight_from(sun_height, 0.25), sunward = skylight_from(sun_height, 0.75);
  return max(level * (0.55 + 0.45 * rise) + sunward * dot(normal, safe_normalize(sun - up * sun_height)), 0.3 * level);
}
