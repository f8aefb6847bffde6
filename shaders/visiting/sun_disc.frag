#version 330 core
// The disc of a sun that is far away, and the corona that shows in an eclipse. Its glare is drawn apart from it.
#include "visiting/picture.glsl"

uniform vec3 toward;
uniform float radius;  // In radians.
uniform vec3 radiance;
uniform vec3 corona;  // Its light, close to the disc.
uniform vec3 across;  // At a right angle to `toward`.
uniform float reach;  // Of the corona, in radians.

out vec4 light_and_transmittance;

// Adds the angles of two directions.
vec2 product(vec2 one, vec2 other) {
  return vec2(one.x * other.x - one.y * other.y, one.x * other.y + one.y * other.x);
}

// A few long streamers and many fine ones, from harmonics of the bearing. It is drawn far wider than a true corona,
// since the moons that it must show around are far wider too.
float corona_at(vec3 offset) {
  float share = length(offset) / reach;
  vec2 first = safe_normalize(vec2(dot(offset, across), dot(offset, cross(toward, across))) + 1e-9);
  vec2 second = product(first, first), third = product(second, first), seventh = product(product(third, third), first);
  vec2 seventeenth = product(product(seventh, seventh), third);
  vec2 forty_first = product(product(seventeenth, seventeenth), seventh);
  float streamers = 0.45 * second.x + 0.3 * third.y + 0.25 * seventh.x + 0.16 * seventeenth.y * (1.0 + third.x) +
                    0.08 * forty_first.x;
  float left = max(1.0 - share, 0.0);
  return left * left * exp(streamers * (0.4 + 1.5 * share)) / (1.0 + 90.0 * share * share);
}

void main() {
  float width = max(texel_angle, 1e-6), drawn = max(radius, 0.7 * width);
  float cover = clamp((drawn - distance(own_ray(), toward)) / width + 0.5, 0.0, 1.0);
  // A disc that is drawn larger than it is keeps its total light.
  float mean_area = drawn * drawn + width * width / 12.0;
  light_and_transmittance = vec4(min(radiance * cover * radius * radius / mean_area, kLargestHalf), 1.0 - cover);
  if (reach > 0.0) light_and_transmittance.rgb += corona * corona_at(own_ray() - toward);
}
