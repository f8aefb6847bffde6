// All the noise of a galaxy from one loop, coarse to fine.

// Each sum has a mean of 0 and, with every octave shown, a standard deviation near 1.
struct Texture {
  vec4 broad;    // Bends and breaks the arms.
  float clouds;  // Of young stars.
  float grain;   // The same, down to single clusters.
  float gas;     // Where it is high there is a knot.
  float dust;
  float threads;  // Of dust.
  float shown;    // The share of the grain's variance that the texels resolve.
};

// Rotation shears the large clouds into trailing shreds. Those smaller than the disc is thick stay round,
// however it is tilted.
vec2 octave_place(vec2 point, float size, float doublings) {
  const float kThickness = 0.022;
  const float kShear = 0.24, kRoundBelow = 0.085;
  float squash = squash_of(min(kThickness / size, 1.0));
  float shear = kShear * size / (size + kRoundBelow) * (1.0 - 0.8 * own.irregular) * (1.0 - edge_on());
  return turned(vec2(point.x, point.y / squash), direction(-shear * doublings - own.turn)) / size;
}

Texture texture_at(vec2 point, float doublings) {
  const int kOctaves = 10;
  const float kLargest = 0.42;
  // For each octave: its share of the broad sums, the clouds, the grain and the gas; of the dust and its threads.
  const vec4 kLight[kOctaves] =
      vec4[](vec4(0.75, 0.25, 0, 0.1), vec4(0.55, 0.45, 0, 0.2), vec4(0.33, 0.55, 0.05, 0.3),
             vec4(0.15, 0.52, 0.2, 0.5), vec4(0, 0.38, 0.38, 0.6), vec4(0, 0.2, 0.48, 0.42), vec4(0, 0, 0.48, 0.22),
             vec4(0, 0, 0.42, 0.15), vec4(0, 0, 0.3, 0.1), vec4(0, 0, 0.2, 0.07));
  const vec2 kDark[kOctaves] =
      vec2[](vec2(0.2, 0), vec2(0.35, 0.35), vec2(0.45, 0.58), vec2(0.48, 0.55), vec2(0.42, 0.4), vec2(0.34, 0.28),
             vec2(0.26, 0.18), vec2(0.19, 0.12), vec2(0.14, 0.08), vec2(0.1, 0.05));

  Texture sums = Texture(vec4(0), 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
  vec2 bend = vec2(0);
  float size = kLargest;
  for (int octave = 0; octave < kOctaves && resolved(size) > 0.0; ++octave) {
    vec4 noise = noise_at(octave_place(point, size, doublings) + bend, octave);
    float shown = resolved(size * squash_of(min(0.022 / size, 1.0)));
    vec4 light = kLight[octave] * shown;
    vec2 dark = kDark[octave] * shown;
    bend = 0.7 * bend + 0.14 * shown * noise.zx;
    sums.broad += light.x * noise;
    sums.clouds += light.y * noise.x;
    sums.grain += light.z * noise.x;
    sums.gas += light.w * noise.y;
    sums.dust += dark.x * noise.z;
    sums.threads += dark.y * thread(noise.w);
    sums.shown += light.z * light.z;
    size /= 2.0;
  }
  return sums;
}
