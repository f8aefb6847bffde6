#version 330 core
// A system's sky, from two cubes of which `fade` leads from the first to the second. Each texture holds the faces that
// look along x, y and z in its lower row, and those that look the other way in its upper one. See SkyCube in
// render/visiting/sky_cube.hpp.
#include "visiting/picture.glsl"

uniform sampler2D image, second_image;
uniform float fade;
// A sharper picture of a part of the sky. The matrix leads from a ray to its texture coordinates from the middle.
uniform sampler2D sharp_picture;
uniform mat3 to_sharp_picture;

out vec4 field;

void main() {
  vec3 ray = own_ray(), size = abs(ray);
  float axis = size.x >= max(size.y, size.z) ? 0.0 : size.y >= size.z ? 1.0 : 2.0;
  vec3 own = axis == 0.0 ? ray.yzx : axis == 1.0 ? ray.zxy : ray;
  vec2 on_face = own.xy / (vec2(own.z, abs(own.z)) * kCubeOverscan);
  vec2 place = (vec2(axis, step(own.z, 0.0)) + 0.5 + 0.5 * on_face) / vec2(3, 2);
  vec3 seen = to_sharp_picture * ray;
  float inside = seen.z > 0.0 ? clamp(40.0 * (0.5 - max(abs(seen.x), abs(seen.y)) / seen.z), 0.0, 1.0) : 0.0;
  field = vec4(0);
  if (inside < 1.0) field = textureLod(image, place, 0.0);
  if (inside < 1.0 && fade > 0.0) field = mix(field, textureLod(second_image, place, 0.0), fade);
  if (inside > 0.0) field = mix(field, textureLod(sharp_picture, 0.5 + seen.xy / seen.z, 0.0), inside);
}
