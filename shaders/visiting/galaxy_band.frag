#version 330 core
// A galaxy from within: the light of its stars, summed along each ray through its dust. See paint_band in
// render/visiting/backdrop_painter.cpp. Lengths are in its radii, x is toward its core and z is out of its plane.
#include "sights/sight.glsl"

#include "sights/solid_noise.glsl"

// The light of the bulge along a ray, and in y how far along the ray it lies.
vec2 bulge_along(vec3 from, vec3 way) {
  vec3 squash = vec3(1, 1, 1.0 / own.bulge_roundness);
  // A bulge that is all around is still brightest toward the core.
  from *= squash * max(1.0, 1.15 * own.bulge_radius / length(from));
  way = safe_normalize(way * squash);
  float ahead = -dot(from, way), miss = length(from + max(ahead, 0.0) * way) + 0.06 * own.bulge_radius;
  float before_us = 0.5 + 0.5 * ahead * safe_inversesqrt(ahead * ahead + miss * miss);
  return vec2(own.bulge_light * before_us * before_us * exp(3.4 * (1.0 - safe_sqrt(miss / own.bulge_radius))),
              max(ahead, 0.02));
}

vec4 paint(vec2 point) {
  const int kSteps = 18;
  const float kOldThickness = 0.03, kYoungThickness = 0.012, kDustThickness = 0.007;
  vec3 from = vec3(-own.distance_, 0, own.height);
  // Near clouds look large. Far ones look small, and are drawn out along the band.
  vec4 near = billows_at(ray * vec3(1, 1, 1.35), texel_angle, 0.42, 0.72, 0.13, 9, 0);
  vec4 far = billows_at(ray * vec3(1, 1, 1.9) + 0.005 * near.yzw, 1.5 * texel_angle, 0.16, 0.84, 0.08, 9, 20);
  // The dust is not quite flat, so its lane wanders and forks.
  float warp = 0.016 * near.w + 0.007 * far.w;

  vec2 bulge = bulge_along(from, ray);
  vec3 light = vec3(0), clear = vec3(1), before_bulge = vec3(1);
  float reached = 0.0, near_dust = 0.0;
  for (int index = 0; index < kSteps; ++index) {
    float stride = 0.011 + 0.26 * reached, middle = reached + 0.5 * stride;
    vec3 place = from + middle * ray;
    float radius = length(place.xy), inside = own.disc_light * (1.0 - smoothstep(0.7, 1.15, radius));
    // A long stride is as good as a thicker disc, or it would step over the thin layers.
    float blur = 0.25 * stride * abs(ray.z);
    vec3 thickness = vec3(kOldThickness, kYoungThickness, kDustThickness);
    vec3 layers =
        exp(-abs(place.z + vec3(0, 0.5, 1) * warp * middle) / (thickness + blur)) * thickness / (thickness + blur);
    float farness = smoothstep(0.03, 0.22, middle);
    vec2 clouds = mix(near.xy, far.xy, farness) * safe_inversesqrt(1.0 - 2.0 * farness * (1.0 - farness));

    float old = 1.7 * inside * exp(-radius / 0.28) * layers.x * exp(0.16 * far.z);
    float young = own.young_light * inside * exp(-radius / 0.7) * layers.y * lognormal(clouds.y, 1.0, 0.5);
    float knots = own.knots * young * 0.6 * square(max(0.55 * clouds.y + 0.6 * far.w + 0.4 * near.z - 1.05, 0.0));
    float dust = stride * 11.0 * own.dust * inside * (0.35 + bell((radius - 0.35) / 0.35)) * layers.z *
                 lognormal(clouds.x, 1.0, 1.3);
    vec3 through = exp(-dust * vec3(0.78, 1, 1.3));
    light += stride * clear * safe_sqrt(through) *
             (old * own.old_color + 0.75 * young * own.young_color + knots * own.knot_color);
    before_bulge *= mix(vec3(1), through, clamp((bulge.y - reached) / stride, 0.0, 1.0));
    near_dust += dust * (1.0 - smoothstep(0.1, 0.5, middle));
    clear *= through;
    reached += stride;
  }
  light += 0.11 * bulge.x * before_bulge * own.old_color * exp(0.09 * far.z * own.disc_light);
  // It is developed as a photograph is: the faint glow all around is pressed toward black, and the core is held back.
  light *= own.gain;
  light *= 1.05 * (light.g + 0.001) / ((light.g + 0.1) * (1.0 + 1.6 * light.g));
  // Only the dust nearby hides single stars.
  return vec4(light, 1.0 - exp(-near_dust));
}
