#version 330 core
// What a sea reflects: the sky, the clouds, the land, and a glint of each light. Alpha is the share that it reflects.

#include "landing/any_land.glsl"

#include "landing/lights.glsl"

#include "landing/veil.glsl"

uniform sampler2D shaded;  // The ground.
uniform vec3 swell;        // How far the waves have moved.

out vec4 reflection;

// The slope of the waves, and in w the variance of those that are too small to see. Winds ruffle the sea in patches.
vec4 waves_at(vec3 point, vec3 up, float footprint) {
  float wind = 0.0;
  vec4 sum = vec4(0);
  int octave = 2;
  do {
    float shown = shown_at(two_to(octave), footprint);
    Solid noise = noise_at(point + swell * two_to(min(octave, -4)), octave, 8);
    wind += (octave > -5 ? 0.17 : 0.0) * shown * noise.value.y;
    shown *= octave > -3 ? 0.0 : octave > -6 ? 0.25 : 1.0;
    sum += vec4(0.22 * shown * noise.slope, -1.5 * shown * shown);
    octave -= octave > -2 ? 2 : 1;
  } while (octave > -14 && two_to(octave) > 1.6 * footprint);
  float strength = 0.019 * exp(wind);
  return strength * vec4(sum.xyz - up * dot(sum.xyz, up), strength * (sum.w + 25.0));
}

float fresnel(float cosine) { return 0.02 + 0.98 * safe_pow(1.0 - cosine, 5.0); }

// The land, as roughly as waves show it.
vec3 land_at(vec3 point, vec3 ray) {
  float height = height_of(point);
  vec3 up = up_at(point), sun = light_directions[0].xyz, normal = safe_normalize(up - 0.5 * ray);
  vec3 soil = textureLod(soils, in_base_maps(kLandLevels - 3, on_chart(to_chart * point, height)), 0.0).rgb;
  return 0.6 * soil * soil *
         (starlight + light_colors[0].rgb * (0.6 * sunlight_at(height, dot(sun, up)) * max(dot(normal, sun), 0.0) +
                                             1.8 * skylight_on(normal, up, sun)));
}

void main() {
  float shares = own_texel(shaded).a, far = own_leg().x, liquid = liquid_share(shares);
  if (own_leg().y <= 0.0 || liquid == 0.0) discard;
  vec3 ray = own_ray(), point = eye_height * origin_up + far * ray, up = up_at(point);
  point = at_sea_level(point, height_of(point));
  float grazing = max(-dot(ray, up), 0.0);
  vec4 waves = waves_at(point, up, far * texel_angle * safe_pow(grazing + 0.002, -0.62));
  // Of the waves that are too small to see, those that lean toward the viewer hide the others.
  float roughness = safe_sqrt(waves.w);
  vec3 normal = safe_normalize(up - waves.xyz),
       facet = safe_normalize(normal - 0.9 * ray * waves.w / (roughness + 2.0 * grazing));
  vec3 onward = reflect(ray, facet);
  onward = safe_normalize(onward + up * max(0.004 - 2.0 * dot(onward, up), 0.0));

  vec3 glint = vec3(0);
  int index = 0;
  do {
    vec4 source = light_directions[index];
    vec3 halfway = safe_normalize(source.xyz - ray);
    float spread = waves.w + 0.25 * source.w * source.w + 1e-5, aligned = max(dot(halfway, normal), 0.1);
    glint += light_colors[index].rgb * sunlight_at(0.0, dot(source.xyz, up)) * (index == 0 ? lit_share(shares) : 1.0) *
             fresnel(max(-dot(halfway, ray), 0.0)) * exp((1.0 - 1.0 / (aligned * aligned)) / spread) /
             (4.0 * spread * (grazing + roughness));
  } while (++index < light_count);

  vec4 hit = march(point, onward, 0.01 * far + 0.01, 0.0, 3.5);
  bool meets_land = hit.y > 0.0;
  Veil veil =
      veil_along(point, onward, meets_land ? hit.x : 1e5, 1.0, far * texel_angle, texel_angle + 0.45 * roughness, -1.0);
  vec3 seen = veil.light + veil.clear * (meets_land ? land_at(point + hit.x * onward, onward) : 0.3 * starlight);
  float share = fresnel(max(-dot(facet, ray), 0.0));
  reflection = finite(liquid * vec4(share * seen + glint, share));
}
