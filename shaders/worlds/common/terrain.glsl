// Hills and craters on a globe.

struct Terrain {
  float height;  // With a standard deviation near 1.
  vec4 bumps;    // Of ridged mountains. See Surface.
  vec3 broad;    // Three more noises, from the large octaves,
  vec3 fine;     // and from the small ones.
};

Terrain terrain_at(vec3 point, float footprint, float size, float roughness) {
  Terrain terrain = Terrain(0.0, vec4(0), vec3(0), vec3(0));
  mat3 turn = mat3(1);
  vec3 bend = vec3(0);
  float share = safe_sqrt(1.0 - roughness * roughness), fine_share = 0.13, rugged = 1.0;
  for (int octave = 0; octave < 14 && resolved(size, footprint) > 0.0; ++octave) {
    float shown = resolved(size, footprint);
    Solid solid = solid_at(turn * point / size + bend, octave);
    vec4 noise = solid.value * shown;
    terrain.height += share * noise.y;
    terrain.broad += share * noise.xzw;
    terrain.fine += fine_share * noise.yzw;
    // A crest runs where the noise crosses zero. Small crests crowd on large ones, and leave the valleys smooth.
    float crest = -noise.x * safe_inversesqrt(noise.x * noise.x + 0.08);
    float ridge = size * (0.85 - safe_sqrt(noise.x * noise.x + 0.08));
    terrain.bumps += fine_share * shown * rugged * vec4(crest * (solid.slope * turn), ridge);
    rugged = mix(rugged, 1.45 - 0.6 * min(abs(noise.x), 2.0), 0.5);
    bend = 0.6 * bend + 0.13 * noise.zwx;
    turn = kSolidTurn * turn;
    share *= roughness;
    fine_share *= octave < 3 ? 1.42 : 0.94;
    size /= 2.0;
  }
  return terrain;
}

struct Craters {
  vec4 bumps;
  float fresh;  // Bright ground that young ones have thrown out.
  float floor_;
};

// The slope outward: of a central peak, a flat floor, a wall that steepens up to the rim, and a skirt that falls away.
// `complex` is 1 for a large crater, and 0 for a small bowl. An old rim is rounded.
float crater_slope(float radii, float youth, float complex) {
  float rim = smoothstep(0.93, 1.03 + 0.25 * (1.0 - youth), radii);
  float skirt = max(1.7 - radii, 0.0) / 0.7;
  float wall = smoothstep(0.62 * complex, 0.9, radii) - 0.8 * complex * youth * bell((radii - 0.11) / 0.07);
  return mix(wall, -0.5 * square(skirt) * skirt, rim);
}

// About the integral of that slope, in the crater's radii.
float crater_height(float radii, float complex) {
  float skirt = min(max(1.7 - radii, 0.0) / 0.7, 1.0);
  float bowl = 1.0 - smoothstep(0.1 + 0.56 * complex, 1.02, radii);
  return 0.0875 * square(skirt * skirt) - mix(0.53, 0.22, complex) * bowl;
}

// A `share` of the cells hold a ball each, and where the ground cuts it there is a crater. A new crater wipes out the
// larger ones under it.
void add_crater(inout Craters craters, vec3 point, mat3 turn, float size, float share, float footprint, int purpose) {
  const float kReach = 1.7;  // Of the skirt, in the crater's radii.
  vec3 place = turn * point / size;
  vec3 shift = 0.37 * vec3(purpose);
  vec3 cell = floor(place + shift);
  vec4 roll = rolls_in(cell, purpose);
  float ball = 0.26 + 0.22 * fract(13.0 * roll.z + 29.0 * roll.y);
  vec3 centre = cell + ball + (1.0 - 2.0 * ball) * roll.xyz - shift;
  vec3 up = safe_normalize(place);
  float radius = safe_sqrt(ball * ball - square(length(centre) - length(place))) / kReach;
  vec3 offset = place - centre - up * dot(place - centre, up);
  float radii = length(offset) / (radius + 1e-4) + 1e-4;
  if (roll.w > share || radii >= kReach) return;
  float youth = fract(roll.w * 37.0 + roll.x * 11.0);
  float shown = resolved(1.3 * radius * size, footprint), complex = smoothstep(0.015, 0.05, radius * size);
  craters.bumps += shown * (0.2 + 0.8 * youth * youth + 0.15 * complex) *
                   vec4(crater_slope(radii, youth, complex) * (safe_normalize(offset) * turn),
                        crater_height(radii, complex) * radius * size);
  craters.fresh += shown * smoothstep(0.78, 1.0, youth) * (1.0 - 0.7 * complex) *
                   square(1.0 - smoothstep(0.7, kReach, radii)) * (0.55 + 0.45 * smoothstep(0.4, 0.9, radii));
  craters.floor_ += shown * (1.0 - smoothstep(0.55, 0.9, radii)) * (0.3 + 0.7 * complex);
}

// From craters of about a quarter of `size` down to the texels.
Craters craters_at(vec3 point, float footprint, float size, float share) {
  Craters craters = Craters(vec4(0), 0.0, 0.0);
  mat3 turn = kSolidTurn;
  for (int octave = 0; octave < 26 && resolved(0.3 * size, footprint) > 0.0; ++octave) {
    add_crater(craters, point, turn, size, share * min(0.45 + 0.12 * float(octave), 1.0), footprint, 20 + octave);
    turn = kSolidTurn * turn;
    size /= 1.33;
  }
  return craters;
}

// The streaks of fresh dust that a few young craters have thrown far around the globe.
float rays_at(vec3 point, Terrain terrain, int count) {
  float sum = 0.0;
  for (int crater = 0; crater < count; ++crater) {
    vec4 roll = rolls(120 + crater);
    vec2 offset = seen_from(on_sphere(roll.x, 1.7 * roll.y - 0.85), point);
    float radii = length(offset) / (0.012 + 0.03 * roll.z * roll.z);
    float turns = turns_of(offset) + 0.002 * terrain.broad.x;
    float spokes = 0.7 * noise_around(turns, 11.0, 0.03 * radii, 130 + crater).x +
                   0.65 * noise_around(turns, 61.0, 0.08 * radii, 140 + crater).x * smoothstep(1.0, 5.0, radii) +
                   0.45 * terrain.fine.x;
    float reach = 2.5 * exp(1.1 * max(spokes, -0.3));
    sum += 0.75 / (1.0 + square(radii * radii) / 20.0) +
           0.42 * smoothstep(-0.4, 1.8, spokes) * exp(-radii / (2.2 * reach));
  }
  return sum * exp(0.25 * terrain.fine.z);
}
