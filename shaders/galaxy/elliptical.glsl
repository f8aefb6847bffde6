// What a swallowed neighbour has left in an elliptical galaxy.

// Its stars, as faint arcs with sharp outer edges, on either side in turn.
float ripples(vec2 point) {
  vec2 round_ = vec2(point.x, point.y / mix(own.bulge_squash, 1.0, 0.5));
  float sum = 0.0, reach = 0.2;
  for (int arc = 0; arc < 6; ++arc) {
    vec4 roll = rolls(20 + arc);
    float depth = reach * (0.92 + 0.16 * roll.x) - length(round_);
    float facing = dot(safe_normalize(round_ + 1e-6), direction(0.5 * float(arc) + 0.25 * (roll.y - 0.5)));
    sum += roll.z * smoothstep(-0.07 * reach - texel, 0.05 * reach, depth) * exp(-max(depth, 0.0) / (0.13 * reach)) *
           smoothstep(0.35, 1.0, facing);
    reach *= 1.3;
  }
  return 1.0 + 0.4 * sum;
}

// Its dust, as a warped ring that crosses in front of the core, like that of Centaurus A. An optical depth.
float dust_ring(vec2 point) {
  const float kRadius = 0.3, kOpening = 0.22;
  vec2 ring = turned(point, direction(0.5 * own.start));
  ring.y += 3.0 * (own.wander - 0.5) * ring.x * ring.x * ring.x;
  if (own.dust == 0.0 || abs(ring.y) > 0.2) return 0.0;
  vec4 noise = clouds_at(ring * vec2(0.45, 1), texel, 0.045, 0.7, 0.25, 7, 0);
  float radius = length(vec2(ring.x, (ring.y + 0.005 * noise.z) / kOpening)) / kRadius;
  float near_side = 1.0 - smoothstep(-0.025, 0.02, ring.y);
  float clouds = lognormal(noise.x, 1.0, 0.8) * smoothstep(-1.5, 2.0, thread(noise.y) + noise.w);
  return 3.2 * own.dust * near_side * bell((radius - 0.6) / 0.42) * (clouds + 0.12) *
         (1.0 - smoothstep(0.15, 0.2, abs(ring.y)));
}
