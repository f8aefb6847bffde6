// The air at the limb, with the sun behind it. Light crosses far more air there than anywhere else, so the lowest
// layers let only the colour through that they do not scatter, and the arc runs from that colour through white to the
// air's own. This is single scattering by gas and by a lower layer of haze.

// The air on the way out to space from a point at `radius`, in a direction with this cosine from straight up, over
// that on a level way out from the ground. It is Christian Schueler's approximation of the Chapman function.
float air_toward(float radius, float cosine, float scale_height) {
  float level = safe_sqrt(1.5708 / scale_height);
  float upward = exp((1.0 - radius) / scale_height) / ((level - 1.0) * abs(cosine) + 1.0);
  float lowest = radius * safe_sqrt(1.0 - cosine * cosine);
  return cosine >= 0.0 ? upward : 2.0 * exp(min((1.0 - lowest) / scale_height, 9.0)) - upward;
}

// The phase function of Henyey and Greenstein, over that of even scattering.
float forward_scattering(float cosine, float g) {
  return (1.0 - g * g) * safe_pow(1.0 + g * g - 2.0 * g * cosine, -1.5);
}

// The light of the air along the ray, whose `nearest` point to the centre lies so far `ahead`. `cover` is the share of
// the texel in which the ground ends the ray. It also sets `air_transmittance`.
vec3 twilight_along(vec3 nearest, float ahead, float cover, float true_height, float width) {
  const int kSteps = 12;
  const float kHazeHeight = 0.42;  // Over that of the gas.
  // Air that is thinner than a texel is drawn thicker, and as much fainter.
  float height = max(true_height, 0.45 * width);
  vec3 hue = own.air_color / max(max(own.air_color.r, max(own.air_color.g, own.air_color.b)), 1e-3);
  hue.g = mix(hue.g, max(hue.g, hue.b), 0.13);
  vec3 gas = 5.5 * min(own.air, 1.5) * (0.9 * hue + 0.1 * safe_sqrt(hue));  // Depths on a level way out.
  vec3 haze = min(own.air, 1.5) * mix(vec3(0.6), vec3(0.4, 1.25, 2.4), smoothstep(0.0, 0.5, hue.b - hue.r));

  float squared = dot(nearest, nearest), top = max(safe_sqrt(squared), 1.0) + 4.5 * height;
  float first = -min(safe_sqrt(top * top - squared), ahead);
  float last = mix(safe_sqrt(top * top - squared), -safe_sqrt(1.0 - squared), cover);
  float stride = (last - first) / float(kSteps), share = stride * safe_inversesqrt(1.5708 * height);
  float cosine = dot(ray, own.star);
  float by_gas = 0.32 + 0.11 * forward_scattering(cosine, 0.62),
        by_haze = 0.3 + 0.55 * forward_scattering(cosine, 0.86);

  vec3 light = vec3(0), clear = vec3(1);
  for (int index = 0; index < kSteps; ++index) {
    vec3 point = nearest + (first + (float(index) + 0.5) * stride) * ray;
    float radius = max(length(point), 1.0), sun_height = dot(point, own.star) / radius;
    vec2 density =
        share * exp((1.0 - radius) / (height * vec2(1, kHazeHeight))) * vec2(1, safe_inversesqrt(kHazeHeight));
    vec3 sunlight = exp(-gas * air_toward(radius, sun_height, height) -
                        haze * air_toward(radius, sun_height, kHazeHeight * height));
    vec3 depth = gas * density.x + haze * density.y + 1e-9, through = exp(-depth);
    light += clear * (1.0 - through) * sunlight * (by_gas * gas * density.x + by_haze * haze * density.y) / depth;
    clear *= through;
  }
  air_transmittance = safe_sqrt(clear);
  return light * safe_sqrt(true_height / height);
}
