#version 330 core
// Lights a nebula by the stars near it, and applies its opacity.
#include "color.glsl"

uniform sampler2D nebula;
uniform vec4 nebula_mapping;
uniform sampler2D lights;
uniform vec4 lights_mapping;
uniform float starlight;
uniform vec2 opacity;  // Of its light, and of its dust.

out vec4 field;

void main() {
  field = texture(nebula, gl_FragCoord.xy * nebula_mapping.xy + nebula_mapping.zw);
#ifdef LIT
  vec3 light = starlight * texture(lights, gl_FragCoord.xy * lights_mapping.xy + lights_mapping.zw).rgb;
  // Gas glows more in its own colour; thin gas and the skirts of dust reflect the star's.
  float glow = dot(field.rgb, kLuminance);
  float reflected = 0.5 * glow / (1.0 + 12.0 * glow) + 0.03 * field.a * (1.0 - field.a);
  field.rgb += field.rgb * dot(light, kLuminance) / (1.0 + 8.0 * glow) + light * reflected;
#endif
  field *= opacity.xxxy;
}
