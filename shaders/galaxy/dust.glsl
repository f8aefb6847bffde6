// A galaxy's dust: lanes along the arms and the bar, and feathers that cross them.

// On the bar's leading edges, curving in toward the nucleus.
float bar_lanes(vec2 bar, Texture noise) {
  float lead = 0.2 * smoothstep(-0.15, 0.3, abs(bar.x)) - 0.12 * bar.x * bar.x;
  float off_lane = (bar.y + 0.025 * noise.dust) * sign(bar.x) - lead;
  return bell(17.0 * off_lane) * (1.0 - smoothstep(0.8, 1.2, abs(bar.x))) * barred();
}

// Optical, in green light.
float dust_depth(vec2 point, Arms arms, Texture noise) {
  const float kDepth = 2.0, kScaleLength = 0.6;
  const float kLanes = 2.0, kFeathers = 0.62, kBarLanes = 1.0, kAllAlong = 0.75;
  vec2 disc = in_disc(point + vec2(0, 0.0045 * edge_on() * noise.dust), kDustThickness);
  float radius = length(disc);
  vec2 bar = along_bar(disc);
  float feathers = smoothstep(0.3, 2.7, noise.threads + 0.55 * noise.dust + 0.8 * arms.broad);
  float outside_bar = mix(1.0, smoothstep(0.6, 1.1, length(bar)), 0.8 * barred() * (1.0 - edge_on()));
  float clumps = lognormal(noise.dust + 0.4 * noise.threads, 1.0, 0.72);
  float clouds = (kLanes * arms.lane * clumps + kFeathers * feathers + 0.02) * outside_bar * (1.0 - 0.55 * edge_on()) +
                 kBarLanes * bar_lanes(bar, noise) * clumps +
                 (own.ring > 0.0 ? 0.3 * safe_sqrt(clumps) : kAllAlong * edge_on() * bell(disc.y / 0.3));
  float profile = smoothstep(0.01, 0.09, radius + 0.1 * edge_on()) * exp(-radius / kScaleLength) *
                  (1.0 - smoothstep(0.5, 0.95, radius));
  return kDepth * own.dust * clouds * profile * ring_at(radius) * path_through(kDustThickness);
}
