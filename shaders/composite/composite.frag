#version 330 core
// Stacks sheets of light, back to front, and develops the picture.
// SHEETS lists SHEET(index, layout, blend, reddens) for each. Those, OUTPUT and TONE_MAP follow the C++ enums.
// If LAST, the picture is of the last sheet alone, made to be blended over the display values of the others.
#include "common/color.glsl"
#include "common/fields.glsl"

// The extras hold: x: reddening; y: blocks to a row; zw: the size of a texel.
uniform vec2 grade;             // x: gain; y: saturation.
#ifdef TILED
uniform vec4 corners;  // xy: the tile's corner on the canvas; zw: in the picture.
#else
const vec4 corners = vec4(0);
#endif

out vec4 result;

vec3 light = vec3(0);
vec3 backdrop = vec3(0);
float clear = 1.0;

void lay(vec4 sheet, int blend, bool reddens, float redness) {
#ifdef LAST
  backdrop = light;
  clear = 1.0;
#endif
  float through = max(1.0 - sheet.a, 0.0);
  if (blend == 0) {
    vec3 passed = vec3(through);
    if (reddens) passed.rb = mix(passed.rb, vec2(sqrt(through), through * through), redness);
    light = light * passed + sheet.rgb;
    clear *= through;
  } else if (blend == 1) {
    light += sheet.rgb;
  } else if (blend == 2) {
    light += sheet.rgb * (1.0 - min(light, 1.0));
  } else {
    light *= 1.0 - min(max(sheet.a, brightest(sheet.rgb)), 1.0) + sheet.rgb;
  }
}

// See DotSplatter. In llvmpipe, `texture` takes fewer instructions than `texelFetch`.
vec4 from_blocks(sampler2D sheet, int kind, ivec2 pixel, vec4 extra) {
  float block = float(pixel.y >> 6) * extra.y + float(pixel.x >> 6);
  ivec2 within = pixel & 63;
  int along_strip = within.x * 4 + (within.y & 3);
  if (kind == 1) return vec4(texture(sheet, (vec2(along_strip, block * 16.0 + float(within.y >> 2)) + 0.5) * extra.zw).rgb, 0.0);
  return vec4(texture(sheet, (vec2(within.y * 64 + within.x, block) + 0.5) * extra.zw).rrr - exp2(-14.0), 0.0);
}

vec4 from_plain(vec4 texel, int kind) { return kind == 0 ? texel : texel * texel; }

#define READ(index, kind) (kind == 0 || kind == 3 ? from_plain(FIELD(index), kind) : from_blocks(fields[index], kind, ivec2(pixel), extras[index]))
#define SHEET(index, kind, blend, reddens) lay(READ(index, kind), blend, reddens, extras[index].x);

vec3 graded(vec3 color) {
#ifdef GRADED
  color = max(mix(vec3(dot(color, kLuminance)), color, grade.y) * grade.x, 0.0);
#endif
  return color;
}

vec3 tone_map(vec3 color) {
#if TONE_MAP == 2
  // Strong light of any colour spills into the other channels, and the faintest is pressed toward black.
  float level = dot(color, vec3(1.0 / 3.0));
  color = (color + 0.1 * level * min(level, 6.0)) * ((1.1 * level + 0.0012) / (level + 0.003));
#endif
#if TONE_MAP != 0
  color *= inversesqrt(1.0 + color * color);
#endif
  return min(color, 1.0);
}

// From -0.49 to 0.49 in the R2 pattern of Martin Roberts; black and white stay as they are.
float dither(vec2 pixel) {
  uvec2 place = uvec2(ivec2(pixel + corners.zw));
  return float(int(place.x * 0xC13FA9A9u + place.y * 0x91E10DA5u)) * (0.49 / 2147483648.0);
}

// The most transparent straight alpha that turns `under` into `display`.
// Empty pixels are white, so that filtering adds no dark fringe.
vec4 with_alpha(vec3 display, vec3 under, float noise, float levels) {
  float alpha = max(brightest((display - under) / max(1.0 - under, 1e-3)) + noise, 1.0 - to_display(vec3(clear)).r);
  alpha = min(floor(alpha * levels + 0.5) / levels, 1.0);
  vec3 added = max(display + noise - under * (1.0 - alpha), 0.0);
  return alpha > 0.0 ? vec4(added / max(alpha, brightest(added)), alpha) : vec4(1, 1, 1, 0);
}

void main() {
  vec2 pixel = gl_FragCoord.xy - corners.xy;
SHEETS

#ifndef OUTPUT
  result = vec4(min(light, 6e4), 1.0 - clear);  // More sheets follow.
#else
  light = graded(light);
#if OUTPUT == 2
  result = vec4(min(light, 6e4), 1.0);
#ifdef TRANSPARENT
  result.a = max(1.0 - clear, min(brightest(light), 1.0));
#endif
#else
  const float kLevels = OUTPUT == 0 ? 255.0 : 65535.0;
  vec3 display = to_display(tone_map(light));
  float noise = dither(pixel) * (1.0 / kLevels);
#ifdef TRANSPARENT
  result = with_alpha(display, to_display(tone_map(graded(backdrop))), noise, kLevels);
#else
  result = vec4(display + noise, 1.0);
#endif
#endif
#endif
}
