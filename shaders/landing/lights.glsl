// What lights a landscape. See LandLight in render/landing/land_light.hpp. All light is multiplied by the exposure.

#include "landing/air.glsl"

uniform int light_count;
uniform vec4 light_directions[kMostLandLights];  // In w, the angular radius.
uniform vec4 light_colors[kMostLandLights];  // In w, the share of it that lights the air.
uniform vec3 starlight;  // From the whole night sky.
uniform vec3 underglow;  // From lava or cities, on the haze and the clouds.
uniform sampler2D skylights;

// The light that the sky gives a surface, where that of the sun is 1.
vec3 skylight_on(vec3 normal, vec3 up, vec3 sun) {
  float rise = dot(normal, up), sun_height = dot(sun, up);
  float column = in_table(vec2(share_for_sun(sun_height)), vec2(kSunColumns)).x;
  vec3 level = from_fourth_root(textureLod(skylights, vec2(column, 0.25), 0.0).rgb);
  vec3 sunward = from_fourth_root(textureLod(skylights, vec2(column, 0.75), 0.0).rgb);
  return max(level * (0.55 + 0.45 * rise) + sunward * dot(normal, safe_normalize(sun - up * sun_height)), 0.3 * level);
}
