// The air and the clouds along a ray.

#include "landing/clouds.glsl"

uniform int air_steps;

struct Veil {
  vec3 light;
  vec3 clear;  // The share of what lies behind that shows.
};

// `lit` is the share of the first light that reaches the ray's end. The haze before a slope in shadow is shaded too.
// The ray has `travelled` before, and from here on it widens by `spread` radians.
Veil veil_along(vec3 from, vec3 ray, float far, float lit, float travelled, float spread, float ground_height) {
  float height = height_of(from), cosine = dot(up_at(from), ray);
  vec2 in_air = clamp(crossings_of(height, cosine, top_of_air), 0.0, far);
  float lowest = clamp(-(kLandRadius + height) * cosine, in_air.x, in_air.y);
  vec2 roots = vec2(-safe_sqrt(lowest - in_air.x), safe_sqrt(in_air.y - lowest));
  vec2 to_clouds = vec2(0);
  for (int sheet = 0; sheet < 2; ++sheet) {
    vec2 crossings = crossings_of(height, cosine, cloud_heights[sheet]);
    to_clouds[sheet] = crossings.x == crossings.y ? -1.0 : crossings.x > 0.0 ? crossings.x : crossings.y;
  }

  Veil veil = Veil(vec3(0), vec3(1)), before_deck = veil, before_cirrus = veil;
  int steps = in_air.y > in_air.x ? (far > 120.0 ? air_steps : air_steps / 3) : 0;
  float reached = in_air.x, last_height = height_along(height, cosine, reached);
  for (int index = 1; index <= steps; ++index) {
    // The steps are shortest where the air is densest.
    float root = mix(roots.x, roots.y, float(index) / float(steps)), next = lowest + root * abs(root);
    float next_height = height_along(height, cosine, next), stride = next - reached;
    float sag = stride * stride / (12.0 * kLandRadius), middle = reached + 0.5 * stride;
    Depths depths = depths_between(last_height - sag, next_height - sag, stride);
    float there = min(height_along(height, cosine, middle), min(last_height, next_height) + 0.7 * scale_heights.x);
    vec3 up = up_at(from + middle * ray), scattering = depths.of_gas + depths.of_haze;
    vec3 source = scattering * 0.22 * starlight + depths.of_haze * underglow;
    for (int light = 0; light < light_count; ++light) {
      vec3 sun = light_directions[light].xyz;
      float angle = dot(ray, sun), sun_height = dot(up, sun);
      vec3 once = depths.of_gas * phase_of_gas(angle) + depths.of_haze * phase_of_haze(angle) * mix(0.18, 1.0, lit);
      source += light_colors[light].rgb * light_colors[light].w *
                (once * sunlight_at(there, sun_height) + scattering * multiple_scattering_at(there, sun_height));
    }
    source *= veil.clear / depths.whole;
    vec2 part = clamp((to_clouds - reached) / (stride + 1e-6), 0.0, 1.0);
    vec3 to_deck = exp(-depths.whole * part.x), to_cirrus = exp(-depths.whole * part.y), through = exp(-depths.whole);
    before_deck = Veil(before_deck.light + source * (1.0 - to_deck), before_deck.clear * to_deck);
    before_cirrus = Veil(before_cirrus.light + source * (1.0 - to_cirrus), before_cirrus.clear * to_cirrus);
    veil = Veil(veil.light + source * (1.0 - through), veil.clear * through);
    reached = next;
    last_height = next_height;
  }

  for (int layer = 0; layer < 2 && cloud_amounts != vec2(0); ++layer) {
    int sheet = to_clouds.x > to_clouds.y ? layer : 1 - layer;
    if (to_clouds[sheet] <= 0.0 || to_clouds[sheet] >= far || cloud_amounts[sheet] == 0.0) continue;
    vec4 cloud = cloud_at(sheet, from + to_clouds[sheet] * ray, ray, travelled * texel_angle + to_clouds[sheet] * spread);
    // A sheet has no thickness, so it thins where the viewer or a mountain passes through it.
    cloud *= smoothstep(0.0, 0.6, abs(height - cloud_heights[sheet])) *
             smoothstep(0.0, 0.5, abs(ground_height - cloud_heights[sheet]));
    vec3 light = sheet == 0 ? before_deck.light : before_cirrus.light;
    vec3 clear = sheet == 0 ? before_deck.clear : before_cirrus.clear;
    veil = Veil(mix(veil.light, light, cloud.a) + clear * cloud.rgb, veil.clear * (1.0 - cloud.a));
  }
  return veil;
}
