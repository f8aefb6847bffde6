// A class's own `surface_at`, as the first step to its landscape. A texel of the ground holds its `elevation`, and then
// its soil, its traits and its lights, three to a number. A texel of the WEATHER holds its cloud. See LandDrawing in
// render/landing/land_drawing.hpp.

#include "landing/chart.glsl"

uniform vec2 first_place;  // That of the framebuffer's corner, on the chart.
uniform float texel_width;

float packed_bytes(vec3 shares) { return dot(floor(clamp(shares, 0.0, 1.0) * 255.0 + 0.5), vec3(65536, 256, 1)); }

Surface ground_at(Spot at);

#ifdef WEATHER
vec4 flat_map() {
  const float kSmallestCloud = 12.0;
  vec2 place = 2.0 * gl_FragCoord.xy * texel_width - 1.0;
  float room = max(1.0 - length(place), 0.05);
  vec3 point = up_at(from_chart(place * kWeatherFovea / room));
#ifdef LOCKED
  vec3 aloft = mat3(own.spin.x, own.spin.y, 0, -own.spin.y, own.spin.x, 0, 0, 0, 1) * point;
#else
  vec3 aloft = spun_by(own.cloud_spin) * (point * spun_by(own.spin));
#endif
  float footprint = max(2.0 * texel_width * kWeatherFovea / (room * room), kSmallestCloud) / kLandRadius;
  Surface surface = ground_at(Spot(point, aloft, point, point, footprint));
  return vec4(surface.cloud_color * surface.cloud_color, surface.cloud);
}
#else
vec4 flat_map() {
  vec3 point = up_at(from_chart(first_place + gl_FragCoord.xy * texel_width));
  Surface surface = ground_at(Spot(point, point, -point, point, texel_width / kLandRadius));
  return vec4(surface.elevation, packed_bytes(surface.soil), packed_bytes(surface.traits.xyz),
              packed_bytes(vec3(surface.traits.w, safe_sqrt(surface.glow.r), 0)));
}
#endif
