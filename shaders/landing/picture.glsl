// A landscape as a camera sees it, with its air and its clouds. What lies beyond those is drawn behind it.

#include "field/texel.glsl"
#include "visiting/picture.glsl"

#include "landing/lights.glsl"
#include "landing/march.glsl"
#include "landing/sky.glsl"

#include "landing/ground.glsl"

uniform float presence;    // It fades in over the globe.
uniform float fringe;      // The width of soft edges, in texels.
uniform bool draws_shadow;  // In place of its light, it gives the share of the sky that shows.

out vec4 light_and_transmittance;

void main() {
  const int kLegs = 5;
  vec3 from = eye_height * origin_up, ray = own_ray();
  vec3 light = vec3(0), clear = vec3(0), weight = vec3(1);
  float start = 0.0, travelled = 0.0, spread = texel_angle;
  // A ray goes on past each crest that it only grazes, and once from the sea.
  for (int leg = 0; leg < kLegs; ++leg) {
    bool is_mirrored = travelled > 0.0;
    Hit hit = march(from, ray, start, leg < kLegs - 3 && !is_mirrored ? fringe * texel_angle : 0.0, is_mirrored ? 3.0 : 1.0);
    vec3 point = from + hit.far * ray;
    Shading shading = Shading(vec3(0), 1.0, 0.0, ray, 0.0);
    if (hit.cover > 0.0 && !draws_shadow)
      shading = shading_at(point, ray, travelled * texel_angle + hit.far * spread);
    Veil veil = veil_along(from, ray, hit.cover > 0.0 ? hit.far : 1e5, mix(shading.lit, 1.0, smoothstep(8.0, 110.0, hit.far)),
                           travelled, spread, hit.cover > 0.0 ? height_of(point) : -1.0);
    light += weight * (hit.cover > 0.0 ? hit.cover : 1.0) * (veil.light + veil.clear * shading.light);
    if (hit.cover == 0.0) {
      if (is_mirrored) light += 0.25 * weight * veil.clear * starlight;
      if (!is_mirrored) clear = weight * veil.clear;
      break;
    }
    if (hit.cover < 1.0) {
      weight *= 1.0 - hit.cover;
      start = hit.far * 1.0001;
      continue;
    }
    if (shading.mirror == 0.0 || is_mirrored) break;
    weight *= veil.clear * shading.mirror;
    from = point;
    ray = shading.onward;
    travelled = hit.far;
    spread += shading.blur;
    start = 0.004 * travelled;
  }
  // Stars show lower down than they should, as they do in a long exposure.
  float shown = dot(clear, vec3(0.8, 0.2, 0));
  light_and_transmittance = draws_shadow ? finite(vec4(clear, 1)) : field_texel(presence * light, mix(1.0, shown, presence));
}
