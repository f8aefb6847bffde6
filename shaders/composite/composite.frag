#version 330 core
// Blends sheets back to front and, if kDevelops, develops the sum into the final picture. Compositor defines the
// constants, and also SHEETS, which is a list of SHEET(index, roots, blend, reddens, exact) and SRGB_SHEET(index). If
// one layer is being exported alone, END_BACKDROP comes before that layer's sheets. See Sheet in render/sheet.hpp.
#include "common/color.glsl"
#include "common/fields.glsl"
#include "composite/stack.glsl"
#include "composite/develop.glsl"

// If kTiled, where the tile's corner lies on the canvas and in the whole picture. The dither must follow the picture.
uniform vec2 corner_on_canvas;
uniform vec2 corner_in_picture;

out vec4 result;

vec4 light_of(vec4 texel, bool roots) { return roots ? texel * texel : texel; }

// Lays a picture with exact colours on the stack as a browser would, by mixing the values that the screen shows. The
// stack's exact light makes up whatever blending light would get wrong. Linear output is for blending light.
void blend_in_srgb(inout Stack stack, vec4 sheet) {
  Stack behind = stack;
  blend_onto(stack, sheet, kBlendNormal, false, 0.0, true);
  if (kOutput == kOutputLinear || sheet.a <= 0.0 || sheet.a >= 1.0) return;
  vec3 own = to_display(clamp(sheet.rgb / sheet.a, 0.0, 1.0));
  stack.exact.rgb = to_linear(mix(displayed(behind.light, behind.exact.rgb), own, sheet.a)) - tone_mapped(stack.light);
  stack.clear = behind.clear * to_linear(vec3(1.0 - sheet.a)).r;
}

#define LIGHT(i, roots) light_of(FIELD(i), roots)
// A sheet's first extra number is its reddening.
#define SHEET(i, roots, blend, dust, exact) blend_onto(stack, LIGHT(i, roots), blend, dust, extras[i].x, exact);
#define SRGB_SHEET(i) blend_in_srgb(stack, FIELD(i));
#define END_BACKDROP end_backdrop(stack);

void main() {
  vec2 pixel = kTiled ? gl_FragCoord.xy - corner_on_canvas : gl_FragCoord.xy;
  Stack stack = Stack(vec3(0), 1.0, vec3(0), vec4(0));
  SHEETS
  result = kDevelops     ? developed(stack, kTiled ? pixel + corner_in_picture : pixel)
           : kGivesExact ? stack.exact
                         : vec4(min(stack.light, kLargestHalf), 1.0 - stack.clear);
}
