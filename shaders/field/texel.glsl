// What a field's texture holds: its light, and how much of the light behind it passes through.

vec4 field_texel(vec3 light, float transmittance) { return finite(vec4(light, transmittance * kTransmittanceScale)); }

// Decodes such a texel into its light and, in alpha, its opacity.
vec4 light_and_opacity(vec4 texel) { return vec4(texel.rgb, 1.0 - texel.a / kTransmittanceScale); }
