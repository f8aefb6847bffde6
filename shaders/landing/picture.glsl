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
uniform vec2 distances;  // Only the ground between these is drawn,
uniform bool draws_sky;  // and a strip of it has nothing else.
uniform float highlight;  // Light is held under this, so that the sky keeps its colour around the sun.

out vec4 light_and_transmittance;

// A strip is filled in under its nearest ground, for where the strip in front slides away. Such a ray is bent to the
// ground a little farther on.
vec3 ray_of_strip(vec3 from, vec3 ray) {
  float buried = -gap_at(from + distances.x * ray).x;
  if (draws_sky || distances.x == 0.0) return ray;
  buried = max(buried, has_sea ? -height_of(from + distances.x * ray) : buried);
  if (buried <= 0.0) return ray;
  vec3 point = from + distances.x * (1.02 + 0.9 * abs(fract(1.5 * buried / distances.x + 0.5) - 0.5)) * (ray + origin_up * buried / distances.x);
  vec2 gap = gap_at(point);
  return safe_normalize(point - origin_up * (has_sea ? min(gap.x, gap.y) : gap.x) - from);
}

void main() {
  const int kLegs = 5;
  vec3 from = eye_height * origin_up, ray = ray_of_strip(from, own_ray());
  vec3 light = vec3(0), clear = vec3(0), weight = vec3(1);
  float start = distances.x, travelled = 0.0, spread = texel_angle;
  // A ray goes on past each crest that it only grazes, and once from the sea.
  for (int leg = 0; leg < kLegs; ++leg) {
    bool is_mirrored = travelled > 0.0;
    Hit hit = march(from, ray, start, leg < kLegs - 3 && !is_mirrored ? fringe * texel_angle : 0.0, is_mirrored ? 3.0 : 1.0);
    if (!is_mirrored && !draws_sky && (hit.cover == 0.0 || hit.far > distances.y)) {
      clear = weight;
      break;
    }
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
  light *= safe_inversesqrt(1.0 + dot(light, light) / (highlight * highlight));
  // Stars show lower down than they should, as they do in a long exposure.
  float shown = dot(clear, vec3(0.8, 0.2, 0));
  light_and_transmittance = draws_shadow ? finite(vec4(clear, 1)) : field_texel(presence * light, mix(1.0, shown, presence));
}
