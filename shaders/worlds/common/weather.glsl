// Clouds of water over a world with seas.

// Lays clouds over a surface. `swept` is Spot.aloft as the winds have moved it, and `excess` adds to the cover.
void add_clouds(inout Surface surface, Spot at, vec3 swept, float excess) {
  // The winds carry the large clouds. The small ones are carried less, and stay puffs.
  vec3 drift = 0.22 * vec3(direction(own.cycle), 0);
  float sum = 0.0, wisps = 0.0, size = 0.5, share = 0.56, carried = 1.0, stretch = 1.9, unseen = 0.0, puffy = 1.0;
  vec3 slope = vec3(0), bend = vec3(0);
  for (int octave = 0; octave < 13; ++octave) {
    float shown = resolved(size, at.footprint);
    unseen += (1.0 - shown) * share * share;
    if (shown > 0.0) {
      Solid solid = solid_at(mix(at.aloft, swept, carried) * vec3(1, stretch, 1) / size + bend + drift, 40 + octave);
      vec4 noise = solid.value * shown;
      sum += share * puffy * noise.x;
      wisps += share * noise.y;
      slope += share * puffy * shown * solid.slope * min(0.02 / size, 1.6);
      bend = 0.9 * bend + 0.17 * noise.yzw;
      // Some regions have smooth sheets of cloud, and others a rash of small heaps.
      if (octave == 1) puffy = 1.0 + 0.3 * clamp(noise.z, -1.5, 1.5);
    }
    size /= 2.0;
    share *= 0.75;
    carried *= octave < 3 ? 1.0 : 0.6;
    stretch = mix(stretch, 1.0, 0.22);
  }
  // The direction to the star, among the clouds. They have turned about the same axis as the ground.
#ifdef LOCKED
  vec3 star = at.star;
#else
  vec3 star = spun_by(own.cloud_spin) * (at.star * spun_by(own.spin));
#endif
  excess += sum + 3.4 * (own.clouds - 0.58);
  float blur = 0.5 * safe_sqrt(unseen);
  vec2 depths = max(vec2(excess, excess + 0.3 * dot(slope, star)) + 0.2 + blur, 0.0);
  vec2 cover = depths * depths / (depths * depths + 0.62 + 2.0 * blur);
  // A thin veil reaches beyond each cloud, and feathers its edge.
  float veil = 0.3 * square(smoothstep(-1.3, 1.5, 0.55 * excess + 0.7 * wisps));
  cover = (cover + veil * (1.0 - cover)) * smoothstep(0.0, 0.08, own.clouds);
  surface.cloud = cover.x;
  surface.shadow = cover.y;
  surface.cloud_slope = 0.075 * slope;
  surface.cloud_color = vec3(1.04);
}

// Winds a point up around a cyclone, by `turns` in its middle.
vec3 around_cyclone(vec3 point, vec3 centre, float radius, float turns) {
  float radii = distance(point, centre) / radius;
  return turned_about(point, centre,
                      turns / (1.0 + 2.5 * radii + 6.0 * radii * radii) * (1.0 - smoothstep(0.8, 2.0, radii)));
}

// The storms of the middle latitudes turn opposite ways in the two hemispheres.
vec3 swept_by_cyclones(vec3 point) {
  for (int storm = 0; storm < 8; ++storm) {
    vec4 roll = rolls(30 + storm);
    float hemisphere = storm % 2 == 0 ? 1.0 : -1.0;
    vec3 centre = on_sphere((float(storm) + 1.4 * roll.x) / 8.0, hemisphere * (0.45 + 0.42 * roll.y));
    point = around_cyclone(point, centre, 0.26 + 0.2 * roll.z, hemisphere * (0.45 + 0.6 * roll.w));
  }
  return point;
}

// Air rises at the equator and in the storm belts, and sinks over the deserts between.
float cloudiness_of_latitude(float north) { return 0.3 * direction(1.25 * abs(north)).x; }

// The square root of the colour of water that is so deep.
vec3 sea_color(float depth) {
  vec3 shallows = 1.5 * own.accent_color + vec3(0.008, 0.15, 0.13);
  return safe_sqrt(mix(shallows, own.accent_color * (0.5 + 0.5 * exp(-1.2 * depth)), 1.0 - exp(-depth / 0.07)));
}
