#version 330 core
// A system's sky, from two cubes of which `fade` leads from the first to the second. Each texture holds the faces that
// look along x, y and z in its lower row, and those that look the other way in its upper one. See SkyCube in
// render/visiting/sky_cube.hpp.
#include "visiting/earlier_picture.glsl"
#include "visiting/picture.glsl"

uniform sampler2D image, second_image;
uniform float fade;
uniform sampler2D earlier_picture;  // It is sharper.

out vec4 field;

void main() {
  vec3 ray = own_ray(), size = abs(ray);
  float axis = size.x >= max(size.y, size.z) ? 0.0 : size.y >= size.z ? 1.0 : 2.0;
  vec3 own = axis == 0.0 ? ray.yzx : axis == 1.0 ? ray.zxy : ray;
  vec2 on_face = own.xy / (vec2(own.z, abs(own.z)) * kCubeOverscan);
  vec2 place = (vec2(axis, step(own.z, 0.0)) + 0.5 + 0.5 * on_face) / vec2(3, 2);
  vec3 earlier = in_earlier_picture(ray);
  field = textureLod(image, place, 0.0);
  if (fade > 0.0) field = mix(field, textureLod(second_image, place, 0.0), fade);
  if (earlier.z > 0.0) field = mix(field, textureLod(earlier_picture, earlier.xy, 0.0), min(40.0 * earlier.z, 1.0));
}
