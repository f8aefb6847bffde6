// The air and the clouds along a ray.

#include "landing/clouds.glsl"

uniform int air_steps;

struct Veil {
  vec3 light;
  vec3 clear;  // The share of what lies behind that shows.
};

// A whole ray with a cloud in it, of which the part `before` lies in front.
Veil behind(vec4 cloud, Veil before, Veil whole) {
  return Veil(mix(whole.light, before.light, cloud.a) + before.clear * cloud.rgb, whole.clear * (1.0 - cloud.a));
}

// `lit` is the share of the first light that reaches the ray's end. The haze before a slope in shadow is shaded too.
// The ray is `width` wide at first, and widens by `spread` radians.
Veil veil_along(vec3 from, vec3 ray, float far, float lit, float width, float spread, float ground_height) {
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
  int steps = in_air.y > in_air.x ? (far > 120.0 ? air_steps : air_steps / 3) : 1, index = 1;
  // A photograph from high up is developed for contrast, which takes out some of the blue, as on the globe.
  float kept = 1.0 - 0.5 * smoothstep(5.0, 50.0, height) * smoothstep(0.1, 0.5, -cosine) *
                         smoothstep(0.002, 0.008, gas_scattering.b);
  float reached = in_air.x, last_height = height_along(height, cosine, reached);
  do {
    // The steps are shortest where the air is densest.
    float root = mix(roots.x, roots.y, float(index) / float(steps)), next = lowest + root * abs(root);
    float next_height = height_along(height, cosine, next), stride = next - reached;
    float sag = stride * stride / (12.0 * kLandRadius), middle = reached + 0.5 * stride;
    Depths depths = depths_between(last_height - sag, next_height - sag, stride);
    float there = min(height_along(height, cosine, middle), min(last_height, next_height) + 0.7 * scale_heights.x);
    vec3 up = up_at(from + middle * ray), scattering = depths.of_gas + depths.of_haze;
    vec3 source = scattering * 0.3 * starlight + depths.of_haze * underglow;
    int light = 0;
    do {
      vec3 sun = light_directions[light].xyz;
      float angle = dot(ray, sun), sun_height = dot(up, sun);
      vec3 once = depths.of_gas * phase_of_gas(angle) + depths.of_haze * phase_of_haze(angle) * mix(0.18, 1.0, lit);
      source += light_colors[light].rgb * light_colors[light].w *
                (once * sunlight_at(there, sun_height) + scattering * multiple_scattering_at(there, sun_height));
    } while (++light < light_count);
    source *= veil.clear / depths.whole * kept;
    vec2 part = clamp((to_clouds - reached) / (stride + 1e-6), 0.0, 1.0);
    vec3 to_deck = exp(-depths.whole * part.x), to_cirrus = exp(-depths.whole * part.y), through = exp(-depths.whole);
    before_deck = Veil(before_deck.light + source * (1.0 - to_deck), before_deck.clear * to_deck);
    before_cirrus = Veil(before_cirrus.light + source * (1.0 - to_cirrus), before_cirrus.clear * to_cirrus);
    veil = Veil(veil.light + source * (1.0 - through), veil.clear * through);
    reached = next;
    last_height = next_height;
  } while (++index <= steps);

#ifdef CLOUDS
  bvec2 shows = bvec2(vec2(greaterThan(to_clouds, vec2(0))) * vec2(lessThan(to_clouds, vec2(far))) * cloud_amounts);
  vec4 deck = deck_of_clouds(from + max(to_clouds.x, 0.0) * ray, ray, shows.x ? width + to_clouds.x * spread : 1e4);
  vec4 cirrus = cirrus_clouds(from + max(to_clouds.y, 0.0) * ray, ray, shows.y ? width + to_clouds.y * spread : 1e4);
  // A sheet has no thickness, so it thins where the viewer or a mountain passes through it.
  vec2 thick = vec2(shows) * smoothstep(0.0, 0.6, abs(height - cloud_heights)) *
               smoothstep(0.0, 0.5, abs(ground_height - cloud_heights));
  thick /= 1.0 + 20.0 * (spread - texel_angle);  // Waves scatter the image of a cloud.
  Veil under_cirrus = behind(thick.x * deck, before_deck, behind(thick.y * cirrus, before_cirrus, veil));
  Veil over_cirrus = behind(thick.y * cirrus, before_cirrus, behind(thick.x * deck, before_deck, veil));
  if (to_clouds.x < to_clouds.y) return under_cirrus;
  return over_cirrus;
#else
  return veil;
#endif
}
