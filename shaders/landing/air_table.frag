#version 330 core
// One of the three tables of a world's air. Each needs the ones before it.

#include "sights/math.glsl"

#include "landing/spheres.glsl"

#include "landing/air.glsl"

uniform int table;  // kTransmittances, kMultipleScatterings or kSkylights.

out vec4 texel;

vec3 transmittance(float height, float cosine) {
  const int kSteps = 48;
  float far = max(crossings_of(height, cosine, top_of_air).y, 0.0), reached = 0.0;
  vec3 depth = vec3(0);
  for (int index = 1; index <= kSteps; ++index) {
    float next = far * square(float(index) / float(kSteps));
    depth +=
        depths_between(height_along(height, cosine, reached), height_along(height, cosine, next), next - reached).whole;
    reached = next;
  }
  return exp(-depth);
}

struct Gathered {
  vec3 light;
  vec3 returned;  // The share of an even light that the air along the ray would scatter back.
};

// Directions have z straight up.
Gathered gathered_along(float height, vec3 ray, vec3 sun) {
  const int kSteps = 14;
  const float kAlbedo = 0.25;
  vec2 ground = crossings_of(height, ray.z, 0.0);
  bool meets_ground = ray.z < 0.0 && ground.y > ground.x;
  float far = max(meets_ground ? ground.x : crossings_of(height, ray.z, top_of_air).y, 0.0), reached = 0.0;
  float cosine = dot(ray, sun), sun_height = sun.z;
  Gathered sum = Gathered(vec3(0), vec3(0));
  vec3 clear = vec3(1);
  for (int index = 1; index <= kSteps; ++index) {
    float next = far * square(float(index) / float(kSteps)), middle = 0.5 * (reached + next);
    float there = height_along(height, ray.z, middle);
    sun_height = ((kLandRadius + height) * sun.z + middle * cosine) / (kLandRadius + there);
    Depths depths =
        depths_between(height_along(height, ray.z, reached), height_along(height, ray.z, next), next - reached);
    vec3 share = clear * (1.0 - exp(-depths.whole)) / depths.whole, scattering = depths.of_gas + depths.of_haze;
    vec3 source = 0.25 * scattering * sunlight_at(there, sun_height);
    if (table == kSkylights) {
      // So few rays would miss the peak of the haze, so that is flattened.
      source = (depths.of_gas * phase_of_gas(cosine) + depths.of_haze * phase_of_haze(0.9 * cosine)) *
                   sunlight_at(there, sun_height) +
               scattering * multiple_scattering_at(there, sun_height);
    }
    sum.light += share * source;
    sum.returned += share * scattering;
    clear *= exp(-depths.whole);
    reached = next;
  }
  if (meets_ground) sum.light += clear * kAlbedo * sunlight_at(0.0, sun_height) * max(sun_height, 0.0);
  return sum;
}

void main() {
  const int kRays = 64;
  vec2 place = floor(gl_FragCoord.xy);
  float height = table == kSkylights ? 0.3 : top_of_air * square(place.y / (kAirRows - 1.0));
  if (table == kTransmittances) {
    texel =
        vec4(transmittance(height, mix(horizon_at(height), 1.0, square(place.x / (kTransmittanceColumns - 1.0)))), 1);
    return;
  }
  float sun_height = sun_for_share(place.x / (kSunColumns - 1.0));
  vec3 sun = vec3(safe_sqrt(1.0 - sun_height * sun_height), 0, sun_height), light = vec3(0), returned = vec3(0);
  for (int index = 0; index < kRays; ++index) {
    // Most of twilight comes from near the horizon, so the rays crowd there.
    float share = (float(index) + 0.5) / float(kRays);
    if (table != kSkylights) share = 2.0 * share - 1.0;
    float rise = share * abs(share), weight = 2.0 * abs(share) / float(kRays);
    vec3 ray = vec3(direction(0.382 * float(index)) * safe_sqrt(1.0 - rise * rise), rise);
    Gathered gathered = gathered_along(height, ray, sun);
    // The first row of the skylight is that on level ground. The second is how much more a wall gets for facing the
    // sun.
    if (table == kSkylights) weight *= place.y == 0.0 ? 2.0 * rise : ray.x;
    light += weight * gathered.light;
    returned += weight * gathered.returned;
  }
  if (table != kSkylights) light /= max(1.0 - returned, 0.04);
  // The method takes the air to be lit evenly around a point, and so misses the light that reaches far into the shadow.
  if (table != kSkylights) light *= mix(vec3(1.3, 2.3, 3.2), vec3(1), smoothstep(-0.08, 0.03, sun_height));
  texel = vec4(safe_sqrt(safe_sqrt(light)), 1);
}
