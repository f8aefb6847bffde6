#version 330 core
// The disc of a sun that is far away. Its glare is drawn apart from it.
#include "visiting/picture.glsl"

uniform vec3 toward;
uniform float radius;  // In radians.
uniform vec3 radiance;

out vec4 light_and_transmittance;

void main() {
  float width = max(texel_angle, 1e-6), drawn = max(radius, 0.7 * width);
  float cover = clamp((drawn - distance(own_ray(), toward)) / width + 0.5, 0.0, 1.0);
  // A disc that is drawn larger than it is keeps its total light.
  float mean_area = drawn * drawn + width * width / 12.0;
  light_and_transmittance = vec4(min(radiance * cover * radius * radius / mean_area, kLargestHalf), 1.0 - cover);
}
