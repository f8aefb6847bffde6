// A thin atmosphere that scatters light once. It scatters its own colour, and lets the opposite one pass.

#ifndef HAZE_OVERHEAD
#define HAZE_OVERHEAD 0.65
#endif

const float kDepthOverhead = 0.055;

// How many times more air a ray crosses than one straight up, by the cosine of its angle from there.
float air_masses(float cosine) { return 1.0 / (0.93 * max(cosine, 0.0) + 0.075 * exp(-5.0 * max(cosine, 0.0))); }

vec3 sunlight_through_air(vec3 normal) {
  return exp(-1.6 * kDepthOverhead * own.air * own.air_color * air_masses(dot(normal, own.star)));
}

// Its light, and in alpha how much it hides. Off the globe, `normal` is that of the nearest point of the limb.
vec4 air_at(vec3 normal, float radius, float width, float scale_height) {
  float facing = dot(normal, to_viewer());
  float height = max(scale_height, 0.6 * width);
  float thinning = exp(-max(radius - 1.0, 0.0) / height) * (1.0 - smoothstep(1.05, 1.1, radius - width));
  // A photograph is developed for contrast, which takes out some of the haze over the middle of the disc.
  float depth =
      mix(1.5, HAZE_OVERHEAD, facing) * kDepthOverhead * own.air * air_masses(facing + 0.5 * width) * thinning;
  float sun_height = dot(normal, own.star);
  float twilight = smoothstep(-0.2, 0.35, sun_height + 2.0 * max(radius - 1.0, 0.0));
  // Haze is brightest against the light.
  float forward = 1.0 + 2.5 * square(square(min(dot(own.star, to_viewer()), 0.0)));
  vec3 sunset = exp(-1.1 * own.air * own.air_color * (1.0 - smoothstep(-0.15, 0.2, sun_height)) * thinning);
  vec3 scattered = 1.0 - exp(-depth * own.air_color);
  return vec4(scattered * sunset * twilight * forward * (0.62 + 0.1 * max(sun_height, 0.0)), 1.0 - exp(-0.6 * depth));
}
