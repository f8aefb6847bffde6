// From the sum over Star Nest's slices to a display value.

uniform float saturation;
uniform float cap;

vec3 finish(vec3 sum) { return clamp(mix(vec3(length(sum)), sum, saturation), 0.0, cap); }
