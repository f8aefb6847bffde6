// Lays sheets of light on one another, back to front. See Sheet in render/sheet.hpp.

struct Stack {
  vec3 light;
  float clear;    // How much of the empty sky still shows.
  vec3 backdrop;  // When one layer is exported alone, the light behind that layer.
  vec4 exact;     // The light of pictures that keep their colours, and how much of them shows.
};

// Dust lets more red through than blue.
vec3 reddened(float through, float reddening) {
  vec2 red_and_blue = mix(vec2(through), vec2(safe_sqrt(through), through * through), reddening);
  return vec3(red_and_blue.x, through, red_and_blue.y);
}

void blend_onto(inout Stack stack, vec4 sheet, int blend, bool reddens, float reddening, bool exact) {
  if (blend == kBlendNormal) {
    float through = max(1.0 - sheet.a, 0.0);
    vec3 dimming = reddens ? reddened(through, reddening) : vec3(through);
    stack.light *= dimming;
    stack.exact *= vec4(dimming, through);
    stack.clear *= through;
  } else if (blend == kBlendMultiply) {
    vec3 dimming = 1.0 - min(max(sheet.a, brightest(sheet.rgb)), 1.0) + sheet.rgb;
    stack.light *= dimming;
    stack.exact.rgb *= dimming;
    return;
  }
  if (exact) {
    stack.exact += sheet;
  } else {
    stack.light += blend == kBlendScreen ? sheet.rgb * (1.0 - min(stack.light, 1.0)) : sheet.rgb;
  }
}

// Records all the light so far as the backdrop. From here on, `clear` measures only what the exported layer hides.
void end_backdrop(inout Stack stack) { stack = Stack(stack.light, 1.0, stack.light, vec4(0)); }
