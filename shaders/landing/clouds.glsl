// Two sheets of cloud: a deck, which is as dense as the globe's clouds are there, and cirrus high above it.

uniform sampler2D weather;  // The colour and the cover of the globe's clouds.
uniform vec2 cloud_heights;
uniform vec2 cloud_amounts;  // From 0 to 1, for each sheet.
uniform vec3 wind;           // How far it has carried them.
uniform int cloud_octaves;

vec4 weather_at(vec3 point, float height) {
  return textureLod(weather, on_weather_map(on_chart(to_chart * point, height)), 0.0);
}

// How far the deck exceeds the level at which it begins, in standard deviations.
float deck_at(vec3 point, float cover, float footprint, int octaves) {
  float sum = 0.0, share = 0.42, unseen = 1.0;
  vec3 place = point + wind;
  int octave = 5;
  do {
    float shown = shown_at(two_to(octave), footprint);
    vec4 noise = noise_at(place, octave, 5).value;
    // Small octaves are billows, which are round with creases between.
    sum += share * shown * (octave > 0 ? noise.x : 1.5 * abs(noise.x) - 1.2);
    unseen -= square(share * shown);
    place += (octave > 1 ? 0.018 : 0.05) * two_to(octave) * shown * noise.yzw;
    share *= octave > 2 ? 0.97 : 0.69;
  } while (--octave > 5 - octaves && two_to(octave) > 1.6 * footprint);
  return sum + 2.7 * cover + 1.3 * smoothstep(0.6, 1.0, cover) - 1.25 + 0.25 * max(unseen, 0.0) -
         3.0 * square(1.0 - cloud_amounts.x);
}

float depth_of_deck(float excess) { return 9.0 * square(max(excess, 0.0)) / (abs(excess) + 1.1); }

float cirrus_at(vec3 point, float footprint) {
  const vec3 kAlong = vec3(0.6, 0.48, 0.64);
  vec3 place = (kLandRadius * origin_up + point + 2.0 * wind) / 110.0;
  float sum = 0.0, share = 0.55, size = 110.0;
  int octave = 0;
  do {
    vec3 drawn_out = place - kAlong * dot(place, kAlong) * (octave < 2 ? 0.5 : 0.82);
    vec4 noise = simplex_noise(corners_near(drawn_out, salt_of(octave, 6))).value * shown_at(size, footprint);
    sum += share * noise.x;
    place = 2.1 * place + 0.1 * noise.yzw;
    size /= 2.1;
    share *= 0.76;
  } while (++octave < cloud_octaves - 2 && size > 1.6 * footprint);
  return 0.16 * square(max(sum + 2.2 * cloud_amounts.y - 1.8, 0.0)) * smoothstep(0.0, 0.2, cloud_amounts.y);
}

// The share of a light that passes the deck on its way to a point.
float under_clouds(vec3 point, float height, vec3 up, vec3 sun, float footprint) {
  float far = max(crossings_of(height, dot(sun, up), cloud_heights.x).y, 0.0);
  vec3 there = point + far * sun;
  float excess = deck_at(there, weather_at(there, cloud_heights.x).a, far < 90.0 ? max(footprint, 0.02 * far) : 1e4,
                         cloud_octaves - 3);
  // A low sun shines in under it.
  return 1.0 - 0.75 * smoothstep(-0.1, 0.7, excess) * (1.0 - smoothstep(25.0, 90.0, far)) *
                   smoothstep(0.0, 0.3, cloud_heights.x - height) * step(1e-3, cloud_amounts.x);
}

// The light of a sheet that is so deep, and in alpha how much it hides. `sunward` is the depth beside it, toward the
// sun.
vec4 lit_cloud(float height, vec3 up, vec3 ray, float depth, float sunward) {
  float rise = dot(ray, up);
  vec3 light = 0.8 * starlight + underglow * (rise > 0.0 ? 1.0 : 0.2);
  int index = 0;
  do {
    vec3 sun = light_directions[index].xyz;
    float sun_height = dot(sun, up), cosine = dot(sun, ray);
    float through = rise < 0.0 ? 0.1 * max(sunward - 0.8 * depth, 0.0) * (2.5 - 2.0 * sun_height)
                               : 0.16 * sunward + 0.2 * depth * smoothstep(-0.02, 0.15, sun_height);
    float forward = 0.09 * safe_pow(1.49 - 1.4 * cosine, -1.5) * exp(-0.3 * (depth + sunward));
    float diffuse = (0.22 + 0.72 * max(sun_height, 0.0)) / (1.0 + through + 0.25 * through * through);
    light += light_colors[index].rgb * safe_sqrt(light_colors[index].w) *
             (sunlight_at(height, sun_height) * (forward + diffuse) +
              skylight_from(sun_height, 0.25) * (0.55 + 0.5 / (1.0 + 0.15 * depth)));
  } while (++index < light_count && depth > 0.0);
  return (1.0 - exp(-depth * safe_inversesqrt(abs(rise) + 0.06))) * vec4(light, 1);
}

// A ray of this width meets a sheet at a slant.
float footprint_on_sheet(float width, vec3 ray, vec3 up) { return width * safe_pow(abs(dot(ray, up)) + 0.06, -0.7); }

vec4 deck_of_clouds(vec3 point, vec3 ray, float width) {
  vec3 up = up_at(point), sun = light_directions[0].xyz;
  vec4 globe = weather_at(point, cloud_heights.x);
  float footprint = footprint_on_sheet(width, ray, up);
  float depth = depth_of_deck(deck_at(point, globe.a, footprint, cloud_octaves));
  vec3 aside = (sun - up * dot(sun, up)) * max(0.3, 2.0 * footprint);
  float sunward =
      depth_of_deck(deck_at(point + aside, globe.a, depth > 0.0 ? footprint : 1e4, cloud_octaves - 2) + 0.1);
  return lit_cloud(cloud_heights.x, up, ray, depth, sunward) * vec4(globe.rgb, 1);
}

vec4 cirrus_clouds(vec3 point, vec3 ray, float width) {
  vec3 up = up_at(point);
  return lit_cloud(cloud_heights.y, up, ray, cirrus_at(point, footprint_on_sheet(width, ray, up)), 0.0);
}
