#version 330 core
// Lights fields with starlight, and blends them back to front into one sheet. FieldPass defines LAYERS, which is a list
// of LAYER(index), one for each field. If LIT is defined, the last texture is the starlight.
#include "common/color.glsl"
#include "common/fields.glsl"
#include "field/texel.glsl"

out vec4 stack;

struct Strength {
  float light, dust, starlight;
};

Strength strength_of(vec4 extra) { return Strength(extra.x, extra.y, extra.z); }

// Starlight makes gas glow more brightly in its own colour. Thin gas and the edges of dust also reflect the starlight,
// in the star's colour.
vec3 lit(vec4 field, vec3 starlight) {
  float glow = dot(field.rgb, kLuminance);
  float excited = dot(starlight, kLuminance) / (1.0 + kExcitationSaturation * glow);
  float reflected = kGasAlbedo * glow / (1.0 + kReflectionSaturation * glow) + kDustAlbedo * field.a * (1.0 - field.a);
  return field.rgb * (1.0 + excited) + starlight * reflected;
}

void blend_onto(vec4 field, Strength strength, vec3 starlight) {
#ifdef LIT
  field.rgb = lit(field, starlight * strength.starlight);
#endif
  field *= vec4(vec3(strength.light), strength.dust);
  stack = field + stack * (1.0 - field.a);
}

#define LAYER(index) blend_onto(light_and_opacity(FIELD(index)), strength_of(extras[index]), starlight);

void main() {
  vec3 starlight = vec3(0);
#ifdef LIT
  starlight = FIELD(MAPPINGS - 1).rgb;
#endif
  stack = vec4(0);
  LAYERS
}
