// Applies the layer's mask to Star Nest. Where the mask fades, the haze goes first and the brightest stars go last. See
// MaskMap in render/nest/mask_map.hpp.

#ifdef MASKED
uniform sampler2D mask;
uniform vec4 mask_mapping;

vec3 masked(vec3 display) {
  float shown = texture(mask, gl_FragCoord.xy * mask_mapping.xy + mask_mapping.zw).r;
  return display * smoothstep(0.0, 1.0, shown * mix(kMaskFavour * brightest(display), 1.0, shown));
}
#else
vec3 masked(vec3 display) { return display; }
#endif
