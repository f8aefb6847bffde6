// Develops summed linear light into what a file or a screen holds: exposure and saturation, the tone map, the sRGB
// curve, the dither, and the alpha of a transparent picture.

uniform float gain;
uniform float saturation;

vec3 graded(vec3 light) {
  return kGraded ? max(mix(vec3(dot(light, kLuminance)), light, saturation) * gain, 0.0) : light;
}

// Strong light of any colour spills into the other channels, and the faintest is pressed toward black.
vec3 as_on_film(vec3 light) {
  float level = dot(light, vec3(1.0 / 3.0));
  return (light + kSpill * level * min(level, kFullSpill)) *
         ((kHighlightGain * level + kShadowGain * kToe) / (level + kToe));
}

vec3 tone_mapped(vec3 light) {
  light = graded(light);
  if (kToneMap == kToneMapFilmic) light = as_on_film(light);
  if (kToneMap != kToneMapClip) light *= safe_inversesqrt(1.0 + light * light);
  return light;
}

vec3 displayed(vec3 light, vec3 exact) { return to_display(clamp(tone_mapped(light) + exact, 0.0, 1.0)); }

// Noise from -0.49 to 0.49 of a level, in Martin Roberts' R2 pattern. It is under half a level, so that pure black and
// white stay as they are.
float dither(vec2 pixel) {
  uvec2 place = uvec2(ivec2(pixel));
  return float(int(place.x * kDitherAcross + place.y * kDitherUp)) * (0.49 / 2147483648.0);
}

// Finds the colour and the lowest straight alpha that give `display` when they are blended over the backdrop. Empty
// pixels are white, so that filtering adds no dark fringe.
vec4 with_alpha(vec3 display, Stack stack, float noise, float levels) {
  vec3 under = displayed(stack.backdrop, vec3(0));
  float to_brighten = brightest((display - under) / max(1.0 - under, 1e-3)) + noise;
  float to_hide = 1.0 - to_display(vec3(stack.clear)).r;
  float alpha = min(floor(max(to_brighten, to_hide) * levels + 0.5) / levels, 1.0);
  vec3 added = max(display + noise - under * (1.0 - alpha), 0.0);
  return alpha > 0.0 ? vec4(added / max(alpha, brightest(added)), alpha) : vec4(1, 1, 1, 0);
}

// Like `with_alpha`, for an engine that decodes the colour and blends in linear light. One step of alpha is then a
// large step in a dark sky, so alpha is rounded up, and the colour is dimmed to make up for that.
vec4 with_linear_alpha(vec3 display, Stack stack, float noise, float levels) {
  vec3 wanted = to_linear(max(floor((display + noise) * levels + 0.5) / levels, 0.0));
  vec3 under = to_linear(floor(displayed(stack.backdrop, vec3(0)) * levels + 0.5) / levels);
  const float kRoundingSlack = 1e-3;
  float to_brighten = brightest((wanted - under) / max(1.0 - under, 1e-3));
  float alpha =
      min(max(ceil(to_brighten * levels - kRoundingSlack), floor((1.0 - stack.clear) * levels + 0.5)) / levels, 1.0);
  vec3 added = max(wanted - under * (1.0 - alpha), 0.0);
  return alpha > 0.0 ? vec4(to_display(added / max(alpha, brightest(added))), alpha) : vec4(1, 1, 1, 0);
}

vec4 as_display(Stack stack, vec2 pixel, float levels) {
  vec3 display = displayed(stack.light, stack.exact.rgb);
  float noise = dither(pixel) * (1.0 / levels) * (1.0 - stack.exact.a);
  if (!kTransparent) return vec4(display + noise, 1.0);
  return kBlendsLight ? with_linear_alpha(display, stack, noise, levels) : with_alpha(display, stack, noise, levels);
}

vec4 as_linear(Stack stack) {
  vec3 light = graded(stack.light) + stack.exact.rgb;
  return vec4(min(light, kLargestHalf), kTransparent ? max(1.0 - stack.clear, min(brightest(light), 1.0)) : 1.0);
}

vec4 developed(Stack stack, vec2 pixel) {
  if (kOutput == kOutputLinear) return as_linear(stack);
  return as_display(stack, pixel, kOutput == kOutputDisplay8 ? 255.0 : 65535.0);
}
