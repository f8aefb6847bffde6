// All the noise of a filament nebula from one loop, coarse to fine, with four channels from each hash.

uniform vec4 weights[kSlots];
uniform float warp;

// What one octave adds to each sum. See filament_octaves in render/nebula/nebula_octaves.cpp.
struct Share {
  float fine, broad, threads, warp;
};

Share share_of(int octave) { return Share(weights[octave].x, weights[octave].y, weights[octave].z, weights[octave].w); }

struct Channels {
  float hue, mottle, gas, dust;
};

Channels named(vec4 noise) { return Channels(noise.x, noise.y, noise.z, noise.w); }

// Each sum has a mean of 0 and a standard deviation near 1.
struct Sums {
  Channels fine;
  Channels broad;  // From the largest octaves.
  float threads;
  float grain;  // The dust channel, from the smaller octaves.
  vec2 toward_gas;
  vec2 toward_dust;
};

struct Octave {
  vec4 noise;
  vec2 gas_slope, dust_slope;
};

Octave octave_in(Cell cell) {
  return Octave(four_noises(cell), slope(cell, draw(cell, 16), draw(cell, 20)),
                slope(cell, draw(cell, 24), draw(cell, 28)));
}

Octave octave_at(int octave, vec2 point, vec2 bend) {
#ifdef SPHERE
  vec3 shares = chart_weights_of(octave);
  Octave sum = Octave(vec4(0), vec2(0), vec2(0));
  for (int rank = 0; rank < charts_in(shares); ++rank) {
    Octave own = octave_in(chart_cell(octave, rank, bend));
    sum.noise += shares[rank] * own.noise;
    sum.gas_slope += shares[rank] * in_common_axes(rank, own.gas_slope);
    sum.dust_slope += shares[rank] * in_common_axes(rank, own.dust_slope);
  }
  return sum;
#else
  return octave_in(find_cell(octave, point, bend, 0u));
#endif
}

Sums sum_octaves(vec2 point, int first, int count) {
  const float kBendGrowth = 1.25;  // At 2, an octave would follow every bend of the one before.
  const float kBendCells = 0.42;
  vec4 fine = vec4(0), broad = vec4(0);
  float threads = 0.0, grain = 0.0;
  vec2 bend = vec2(0), toward_gas = vec2(0), toward_dust = vec2(0);
  for (int octave = first; octave < first + count; ++octave) {
    Octave own = octave_at(octave, point, bend);
    vec4 noise = own.noise;
    Share share = share_of(octave);
    bend = kBendGrowth * bend + share.warp * warp * kBendCells * noise.xy;
    fine += share.fine * noise;
    broad += share.broad * noise;
    threads += share.threads * thread(named(noise).mottle);
    grain += share.threads * named(noise).dust;
    toward_gas += share.broad * share.broad * own.gas_slope;
    toward_dust += share.threads * own.dust_slope;
  }
  return Sums(named(fine), named(broad), threads, grain, toward_gas, toward_dust);
}

#ifdef LOOPS
vec4 unnamed(Channels own) { return vec4(own.hue, own.mottle, own.gas, own.dust); }
#define MIXED(own, earlier) (loop_weights.x * (own) + loop_weights.y * (earlier))

Sums sums_at(vec2 point) {
  Sums own = sum_octaves(point, 0, octaves), earlier = sum_octaves(point, kMaxOctaves, earlier_octaves);
  return Sums(named(MIXED(unnamed(own.fine), unnamed(earlier.fine))),
              named(MIXED(unnamed(own.broad), unnamed(earlier.broad))), MIXED(own.threads, earlier.threads),
              MIXED(own.grain, earlier.grain), MIXED(own.toward_gas, earlier.toward_gas),
              MIXED(own.toward_dust, earlier.toward_dust));
}
#else
Sums sums_at(vec2 point) {
#ifdef SPHERE
  find_charts(own_ray());
#endif
  return sum_octaves(point, 0, octaves);
}
#endif
