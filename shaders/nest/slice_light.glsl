// How one slice of Star Nest adds to the picture. See Slice in render/nest/nest_slices.hpp.

struct SliceLight {
  vec3 tint;  // The display value for each unit of activity cubed.
  float haze;
  float dark_matter;
  float shadow;  // How strongly this slice's dark matter dims the slices behind, from 0 to 1.
};

SliceLight slice_light(vec4 light, vec4 shadow) { return SliceLight(light.rgb, light.a, shadow.x, shadow.y); }
