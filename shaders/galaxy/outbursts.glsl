// What is thrown out of a galaxy: a starburst's wind, an elliptical's jet, and the tidal tails of a colliding pair.

// Supernovae drive gas out of both faces of the disc, in two cones of threads.
vec3 outflow_at(vec2 point) {
  if (own.outflow == 0.0) return vec3(0);
  float height = abs(point.y), across = point.x / (0.09 + 0.42 * height);
  vec4 clouds = clouds_at(point, texel, 0.16, 0.62, 0.25, 6, 40);
  vec4 threads = clouds_at(vec2(0.2 * across + 0.012 * clouds.x, 0.22 * point.y), texel * 0.2 / (0.09 + 0.42 * height),
                           0.13, 0.72, 0.15, 6, 50);
  float gas = bell(across + 0.12 * clouds.y) * exp(-height / 0.17) *
              exp(0.42 * thread(threads.x) + 0.4 * threads.y + 0.35 * clouds.z - 0.25);
  return own.outflow * 0.5 * gas * own.knot_color * mix(vec3(1, 0.55, 0.55), vec3(1, 1.3, 1.1), min(gas, 1.0));
}

vec3 jet_at(vec2 point) {
  if (own.jet == 0.0) return vec3(0);
  point = turned(point, direction(own.start));
  vec4 knots = noise_at(vec2(point.x / 0.07, 0), 40);
  float width = 0.003 + 0.04 * max(point.x, 0.0), drawn = width + texel;
  float along = smoothstep(0.0, 0.04, point.x) * (1.0 - smoothstep(0.35, 0.7, point.x));
  float across = (point.y + 0.05 * point.x * point.x * knots.y) / drawn;
  float threads = clouds_at(point * vec2(0.5, 1), texel, 0.02, 0.7, 0.3, 5, 41).x;
  return own.jet * along * bell(across) * 0.006 / drawn * exp(0.8 * knots.x + 0.3 * threads) * own.old_color.r *
         vec3(0.3, 0.55, 1.3);
}

// The point in the axes and the radii of one disc of a pair. Each is drawn out toward the other.
vec2 in_member(vec2 point, int member) {
  point = (member == 0 ? point : -point) - vec2(kPairApart * (0.7 + 0.6 * own.wander), 0);
  point = turned(point, direction(member == 0 ? 0.12 : 0.3 + 0.3 * (own.start - own.turn))) /
          (kPairDisc * (member == 0 ? 1.0 : 0.82));
  return point + vec2(0, 0.3 * point.x * point.x);
}

// Each disc trails a long arc of stars, sharp on its outer edge.
vec3 tails_at(vec2 point) {
  if (own.tails == 0.0) return vec3(0);
  vec4 clouds = clouds_at(point, texel, 0.14, 0.8, 0.2, 8, 40);
  float sum = 0.0;
  for (int member = 0; member < 2; ++member) {
    float radius = member == 0 ? 0.42 + 0.2 * own.wander : 0.55 + 0.5 * (own.start - own.turn);
    vec2 offset = (member == 0 ? point : -point) - vec2(0.24 - radius, 0.04);
    float along = turns_of(offset) * kTurn * radius, width = 0.022 + 0.06 * max(along, 0.0);
    float off = (length(offset) - radius - 0.16 * along + 0.008 * clouds.y) / width;
    sum += (off > 0.0 ? bell(1.2 * off) : exp(0.9 * off)) * smoothstep(-0.12, 0.08, along) *
           (1.0 - smoothstep(0.55, 1.15, along)) * 0.03 / width;
  }
  vec3 color = mix(0.5 * own.old_color, own.young_color, 0.6);
  float clusters = square(max(clouds.x - 1.3, 0.0));
  return own.tails * sum * (0.1 * color * exp(0.3 * clouds.x) + 0.16 * clusters * own.young_color);
}
