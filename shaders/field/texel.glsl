// What a field's texture holds: its light, and how much of the light behind it passes through.
// The root of that share is taken, so half floats must hold it well near zero; the scale keeps it from
// the subnormals, which a GPU may flush.

const float kTransmittanceScale = 32768.0;

vec4 field_texel(vec3 light, float transmittance) { return vec4(light, transmittance * kTransmittanceScale); }

// Light, and in alpha how much it hides.
vec4 light_and_opacity(vec4 texel) { return vec4(texel.rgb, 1.0 - texel.a / kTransmittanceScale); }
