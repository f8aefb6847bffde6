// The two jets that leave a black hole along its axis. Lengths are in Schwarzschild radii.

// The light of one jet. `height` runs along it from the hole, as the picture shows it.
vec3 jet_at(float across, float height, int purpose) {
  const float kLength = kJetLength * kBlackHoleRadius;
  // A jet that points at the eye is foreshortened, but it never shrinks to a dot.
  float along = height / (kLength * max(own.tilt.x, 0.3));
  if (along <= 0.0 || along >= 1.0) return vec3(0);
  float width = own.jet_width * (0.16 + 1.5 * safe_pow(along, 0.8));
  if (abs(across) > 5.0 * width) return vec3(0);
  // The gas speeds up as it goes, so its knots are drawn out. They repeat in each period of the phase.
  float flow = 0.4 * safe_sqrt(along) - own.jet_phase;
  vec4 sway = noise_around(flow, 14.0, 0.5, purpose);
  float side = across / width + 0.3 * along * sway.x;
  float threads = 0.0, share = 0.6, cells = 18.0, rows = 1.3;
  for (int octave = 1; octave < 6 && resolved(width / rows, footprint()) > 0.0; ++octave) {
    vec4 noise = noise_around(flow + 0.006 * side, cells, rows * side + 0.35 * threads, purpose + octave);
    threads += share * noise.x * resolved(width / rows, footprint());
    share *= 0.75;
    cells *= 2.0;
    rows *= 2.1;
  }
  float core_width = length(vec2(0.22, 0.8 * footprint() / width));
  float core = bell(side / core_width) * 0.22 / core_width * exp(0.6 * sway.y - 2.0 * along);
  float sheath = bell(0.9 * side) * lognormal(threads, 0.7, 0.8);
  float haze = bell(side / 2.0) * (1.0 - smoothstep(3.0, 5.0, abs(across) / width));
  float fading = smoothstep(0.02, 0.12, along) * square(1.0 - along) / (1.0 + 3.0 * along);
  return fading * (own.jet_color * (1.3 * sheath + 0.14 * haze) + 4.0 * core * mix(own.jet_color, vec3(1), 0.35));
}
