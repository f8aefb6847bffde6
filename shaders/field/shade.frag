#version 330 core
// Stacks nebulae, each lit by the stars near it. NEBULAE lists NEBULA(index) for each.
// If LIT, the last field is the starlight.
#include "common/color.glsl"
#include "field/texel.glsl"
#include "common/fields.glsl"

// The extras hold how much there is of each nebula's: x, light; y, dust; z, starlight.

out vec4 stack;

void lay(vec4 field, vec4 strength, vec3 starlight) {
#ifdef LIT
  // Gas glows more in its own colour; thin gas and the skirts of dust reflect the star's.
  vec3 light = starlight * strength.z;
  float glow = dot(field.rgb, kLuminance);
  float reflected = 0.5 * glow / (1.0 + 12.0 * glow) + 0.03 * field.a * (1.0 - field.a);
  field.rgb += field.rgb * dot(light, kLuminance) / (1.0 + 8.0 * glow) + light * reflected;
#endif
  field *= strength.xxxy;
  stack = field + stack * (1.0 - field.a);
}

#define NEBULA(index) lay(light_and_opacity(FIELD(index)), extras[index], starlight);

void main() {
  vec3 starlight = vec3(0);
#ifdef LIT
  starlight = FIELD(MAPPINGS - 1).rgb;
#endif
  stack = vec4(0);
  NEBULAE
}
