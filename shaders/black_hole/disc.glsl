// A thin disc of hot gas around a black hole. Lengths are in Schwarzschild radii.

// Gas that leaves the inner edge plunges in as faint wisps, which have faded by this radius.
const float kLastWisps = 1.75;

// Planck's law at one wavelength for each channel, with 6,500 K as white and a luminance of 1.
vec3 glow_at(float kelvins) {
  const vec3 kPhotonKelvins = 1.4388e7 / vec3(625, 545, 455);
  vec3 color = (exp(kPhotonKelvins / 6500.0) - 1.0) / (exp(kPhotonKelvins / max(kelvins, 900.0)) - 1.0);
  // The tone map washes bright colours out, and this makes up for it. Hot gas is paler than cool gas, and needs more.
  color = safe_pow(color, vec3(kelvins > 6500.0 ? 2.1 : 1.6));
  return color / dot(color, vec3(kLuminanceRed, kLuminanceGreen, kLuminanceBlue));
}

// The fourth power of the temperature (Shakura and Sunyaev), over its peak at a radius of 49 / 12.
float flux_at(float radius) {
  const float kPeak = 0.0020982;
  return max(1.0 - safe_sqrt(kDiscInnerEdge / radius), 0.0) / (radius * radius * radius * kPeak);
}

// The frequency that is seen over the one that is emitted (Luminet). `across` is the ray's place along the disc's long
// axis in the picture. The left side approaches.
float frequency_ratio(float radius, float across) {
  float angular_speed = safe_sqrt(0.5 / (radius * radius * radius));
  float ratio = safe_sqrt(1.0 - 1.5 / radius) / max(1.0 + angular_speed * across * own.tilt.x, 0.1);
  return safe_pow(ratio / 0.8,
                  own.beaming);  // 0.8 is the ratio of the hottest gas when it moves across the sight line.
}

// The light of gas with this flux. Its temperature goes as the frequency ratio, and its light as the fourth power.
vec3 light_of_gas(float flux, float ratio) {
  return glow_at(own.temperature * ratio * safe_pow(flux, 0.25)) * (flux * square(ratio * ratio));
}

// Streaks that are drawn out along the orbits, as one ring of the disc carries them round.
float streaks_of_ring(int ring, float turns, float log_radius, float blur) {
  float ring_turns = ring < 3 ? own.inner_turns[ring] : own.outer_turns[ring - 3];
  turns += own.winding * log_radius - 1.5 * square(min(log_radius, 0.0)) - ring_turns;
  float sum = 0.0, share = 0.6, cells = 5.0, rows = 6.0, bend = 0.0;
  for (int octave = 0; octave < 7 && resolved(1.0 / rows, blur) > 0.0; ++octave) {
    vec4 noise = noise_around(turns, cells, rows * log_radius + bend, 8 * ring + octave) * resolved(1.0 / rows, blur);
    sum += share * noise.x;
    bend = 2.0 * bend + 0.33 * noise.y;
    share *= 0.8;
    cells = floor(cells * 1.85);
    rows *= 2.0;
  }
  return sum;
}

// Each ring turns as a whole at the speed of its own orbit, and is blended with the next. The disc thus shears as a
// real one does, but never winds up. `blur` is the width of a texel in the logarithm of the radius.
float streaks_at(float radius, vec2 bearing, float blur) {
  float log_radius = safe_log(radius / kDiscInnerEdge);
  float place = clamp(log_radius / safe_log(kDiscRingRatio), 0.0, float(kDiscRings) - 1.001);
  vec2 weights = direction(0.25 * smoothstep(0.0, 1.0, fract(place)));  // They keep the variance.
  float sum = 0.0;
  for (int side = 0; side < 2; ++side)
    sum += weights[side] * streaks_of_ring(int(place) + side, turns_of(bearing), log_radius, blur);
  return sum;
}

// The flux and the opacity of the gas at one radius.
vec2 gas_at(float radius, float streaks) {
  float outward = (radius - kDiscInnerEdge) / (own.outer_edge - kDiscInnerEdge);
  // The gas frays at both edges, and its outer part has gaps.
  float wisps = 0.035 * square(smoothstep(kLastWisps, kDiscInnerEdge + 0.3, radius));
  float thinning = (wisps + smoothstep(0.0, 0.12, outward)) * square(1.0 - smoothstep(0.3, 1.0, outward));
  float depth = 7.0 * thinning * exp((0.8 + 0.9 * abs(outward)) * streaks);
  // The flux is made to fall faster than it really does, so that the colours range from white to deep orange.
  float nearness = 4.0 / max(radius, 3.5);
  return vec2(max(flux_at(radius), radius < 4.0 ? 0.7 : 0.0) * nearness * safe_sqrt(nearness), 1.0 - exp(-depth));
}

// The light and the opacity of the disc in one texel. `u` holds 1 / r where four rays around the texel cross the disc's
// plane. A whole image of the disc may fall between those, so the gas is averaged over all the radii that they span.
vec4 disc_at(vec4 u, vec2 bearing, float across) {
  const int kSamples = 5;
  vec2 span = vec2(min(min(u.x, u.y), min(u.z, u.w)), max(max(u.x, u.y), max(u.z, u.w)) + 1e-4);
  vec2 inside = clamp(span, 1.0 / own.outer_edge, 1.0 / kLastWisps);
  if (inside.y <= inside.x) return vec4(0);
  float middle = 2.0 / (inside.x + inside.y);
  float streaks = own.turbulence * streaks_at(middle, bearing, 0.55 * (span.y - span.x) * middle);
  vec3 sums = vec3(0);  // The opacity, and with that as their weight, the flux and the radius.
  for (int taken = 0; taken < kSamples; ++taken) {
    float own_u = mix(inside.x, inside.y, (float(taken) + 0.5) / float(kSamples));
    float within = (own_u - span.x) / (span.y - span.x);
    vec2 gas = gas_at(1.0 / own_u, streaks);
    sums += 6.0 * within * (1.0 - within) * gas.y * vec3(1.0, gas.x, 1.0 / own_u);
  }
  if (sums.x < 1e-5) return vec4(0);
  float opacity = min(sums.x / float(kSamples) * (inside.y - inside.x) / (span.y - span.x), 1.0);
  float flux = sums.y / sums.x * exp(0.6 * streaks);
  return opacity * vec4(light_of_gas(flux, frequency_ratio(sums.z / sums.x, across)), 1.0);
}
