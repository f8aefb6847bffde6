// One level of the clipmap. A base level comes from the globe's own shader, and any other is the level above it with
// one more octave.

uniform int level;
uniform int baked;            // kBakesRelief, kBakesSoil or kBakesTraits.
uniform sampler2D globe_map;  // For a base level. See globe_map.glsl.
uniform vec2 first_place;     // That of the framebuffer's corner, on the chart.

out vec4 texel;

vec3 unpacked_bytes(float number) { return vec3((uvec3(number) >> uvec3(16, 8, 0)) & 255u) / 255.0; }

void main() {
  int octave = finest_octave + level, above = min(level + 1, kLandLevels - 1);
  float width = two_to(octave);
  vec2 place = first_place + gl_FragCoord.xy * width;
  vec3 point = from_chart(place);
  Place at = Place(point, up_at(point), vec4(0));
  vec4 parent = relief_in(above, place);
  Relief relief = Relief(parent.x, vec3(0), parent.z);
#ifdef BASE
  vec4 globe = texelFetch(globe_map, ivec2(gl_FragCoord.xy), 0);
  vec3 last = unpacked_bytes(globe.w);
  at.traits = vec4(unpacked_bytes(globe.z), last.x);
  relief = base_relief(at, globe.x, octave);
  if (above == level) parent = vec4(relief.height, 0, relief.ridge, 0);
#else
  at.traits = textureLod(traits, in_base_maps(first_base_level, place), 0.0);
  vec2 gradient = vec2(relief_in(above, place + vec2(width, 0)).x - relief_in(above, place - vec2(width, 0)).x,
                       relief_in(above, place + vec2(0, width)).x - relief_in(above, place - vec2(0, width)).x);
  relief.slope = slope_from(gradient / (2.0 * width), at.up);
  add_octave(relief, at, octave, 1.0);
#endif
  texel = finite(vec4(relief.height, parent.x, relief.ridge, parent.z));
#ifdef BASE
  if (baked == kBakesSoil) texel = vec4(unpacked_bytes(globe.y), last.y);
  if (baked == kBakesTraits) texel = at.traits;
#endif
}
