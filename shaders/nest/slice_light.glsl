// How one slice of Star Nest adds to the picture. See Slice in render/nest/nest_slices.hpp.

struct SliceLight {
  vec3 tint;  // For each unit of activity cubed.
  float haze;
  float dark_matter;
  float shadow;  // How far dark matter applies.
};

SliceLight slice_light(vec4 light, vec4 shadow) { return SliceLight(light.rgb, light.a, shadow.x, shadow.y); }
