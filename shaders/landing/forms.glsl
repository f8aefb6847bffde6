// The forms that landscapes are built from. Each is added for a level whose texels are 2^octave km wide, and is a few
// of those across. A `strength` is about the slope that it adds.

void add_noise(inout Relief relief, Place at, Corners corners, float cell, float strength) {
  Solid noise = simplex_noise(corners);
  relief.height += 0.2 * strength * cell * noise.value.x;
  relief.slope += 0.2 * strength * (noise.slope - at.up * dot(noise.slope, at.up));
}

void add_hills(inout Relief relief, Place at, int octave, float strength) {
  add_noise(relief, at, corners_at(at.point, octave + 3, 1), two_to(octave + 3), strength);
}

// Stripes that run downhill, so that each octave branches from the last. Level ground has no downhill, so there a crest
// is raised and a gully deepened. The idea is Clay John's, as Fewes and Rune Skovbo Johansen refined it.
void add_gullies(inout Relief relief, Place at, int octave, float strength, float share) {
  const float kWavelength = 0.62;  // In cells.
  float cell = two_to(octave + 3), steepness = length(relief.slope);
  Corners corners = corners_at(at.point, octave + 3, 0);
  vec3 across = cross(at.up, relief.slope) / (steepness + 1e-4);
  vec2 wave = stripes_of(corners, across / kWavelength);
  float sloping = smoothstep(0.0, 0.3 * strength + 1e-4, steepness);
  float value = mix(relief.ridge, wave.x, sloping);
  strength *= share / (1.0 + 0.7 * steepness * steepness);
  relief.height += strength * kWavelength * cell / kTurn * value;
  relief.slope -= 0.8 * strength * sloping * wave.y * safe_inversesqrt(wave.y * wave.y + 0.15) * across;
  relief.ridge = mix(relief.ridge, value, (octave > -4 ? 0.45 : octave > -7 ? 0.25 : 0.08) * share);
  add_noise(relief, at, corners, cell, 0.4 * strength);
}

// Steepens the ground at each `rise` of its height, and levels it between. Repeated in each octave, that makes cliffs.
void add_terraces(inout Relief relief, float rise, float phase, float strength) {
  vec2 wave = direction(relief.height / rise + phase);
  relief.height += strength * rise / kTurn * wave.y;
  relief.slope *= 1.0 + strength * wave.x;
}

// The offsets, along the ground, from the corners of a lattice, each moved by up to `jitter`. `room` is set to how far
// from there a thing may reach, and yet end before its corner ceases to count.
mat3x4 offsets_on_ground(Corners corners, vec3 up, float jitter, out vec4 room) {
  vec4 above = along(corners, up);
  room = sqrt_of_squares(max(0.5 - above * above, 0.0)) - jitter;
  corners.x += 1.15 * jitter * (fract(16.0 * rolls_of(corners, 0)) - 0.5);
  corners.y += 1.15 * jitter * (fract(16.0 * rolls_of(corners, 1)) - 0.5);
  corners.z += 1.15 * jitter * (fract(16.0 * rolls_of(corners, 2)) - 0.5);
  above = along(corners, up);
  return mat3x4(corners.x - above * up.x, corners.y - above * up.y, corners.z - above * up.z);
}

vec4 lengths_of(mat3x4 offsets) {
  return sqrt_of_squares(offsets[0] * offsets[0] + offsets[1] * offsets[1] + offsets[2] * offsets[2]);
}

// Each octave has as many in a cell, so the number above a diameter falls as its square. A fresh bowl is a fifth as
// deep as it is wide, and most are old and shallow.
void add_craters(inout Relief relief, Place at, int octave, float density, float share) {
  const float kReach = 1.6, kRim = 0.09, kDepth = 0.4;  // In radii.
  Corners corners = corners_at(at.point, octave + 4, 2);
  vec4 room = vec4(0);
  mat3x4 offsets = offsets_on_ground(corners, at.up, 0.14, room);
  vec4 radius = max(room * mix(vec4(0.55), vec4(1), rolls_of(corners, 0)) / kReach, 1e-4);
  vec4 apart = lengths_of(offsets) + 1e-6, radii = min(apart / radius, kReach);
  vec4 youth = rolls_of(corners, 1);
  youth *= youth * youth;
  vec4 depth = share * mix(vec4(0.16), vec4(1), youth) * step(rolls_of(corners, 2), vec4(density)) *
               smoothstep(0.08, 0.16, radius);
  vec4 skirt = (kReach - radii) / (kReach - 1.0), outside = smoothstep(0.85, 1.1, radii);
  vec4 bowl = kRim + kDepth * (min(radii * radii, 1.0) - 1.0);
  relief.height += two_to(octave + 4) * dot(depth * radius, mix(bowl, kRim * skirt * skirt, outside));
  relief.slope += (depth * mix(2.0 * kDepth * radii, -2.0 * kRim * skirt / (kReach - 1.0), outside) / apart) * offsets;
  relief.ridge = mix(relief.ridge, 1.0, min(dot(depth * youth, min(skirt, 1.0)), 1.0)) * (1.0 - 0.12 * share);
}

// Dunes, with cells of 2^size km, lie across the wind, and have a steep lee. Each later octave sharpens their crests.
void add_dunes(inout Relief relief, Place at, int octave, int size, float strength) {
  const float kWavelength = 0.42;
  if (octave > size - 4 || octave < size - 9) return;
  vec3 wind = safe_normalize(cross(at.up, vec3(0.36, 0.8, 0.48)) + 0.4 * float(size & 1) * cross(at.up, vec3(1, 0, 0)));
  vec2 wave = stripes_of(corners_at(at.point, size, 3), wind / kWavelength);
  float whole = dot(wave, wave), wavelength = kWavelength * two_to(size);
  // The distance from the crest is rounded off over a texel.
  float off = turns_of(wave), rounding = 0.9 * two_to(octave) / wavelength;
  float span = 0.5 - abs(off);
  vec2 rounded = sqrt_of_squares(vec4(off * off) + vec4(1, 4, 0, 0) * rounding * rounding).xy;
  float rise = 4.0 * span * span * (rounded.y - rounded.x),
        slope = 4.0 * span * span * off * (1.0 / rounded.y - 1.0 / rounded.x);
  if (octave == size - 4) {
    vec2 once = direction(off), twice = direction(2.0 * off);
    rise = 0.17 * once.x - 0.045 * twice.y;
    slope = -0.17 * kTurn * once.y - 0.09 * kTurn * twice.x;
    relief.ridge = mix(relief.ridge, once.x, min(2.0 * strength, 1.0));
  }
  relief.height += strength * whole * wavelength * rise;
  relief.slope += strength * whole * slope * wind;
}

// Boulders lie on the ground, in cells of 2^octave km. They are too small for the clipmap, so each is a ball that the
// ray and the sunlight are traced against.
void add_boulders(inout Material material, Ground ground, vec3 sun, int octave, float density) {
  float width = ground.footprint * two_to(-octave);
  // They are traced as if the ground were level, so the rays are tilted instead.
  vec3 up = ground.place.up, ray = safe_normalize(ground.ray - up * dot(ground.broad_slope, ground.ray));
  sun = safe_normalize(sun - up * dot(ground.broad_slope, sun));
  Corners corners = corners_at(ground.place.point, octave, 4);
  vec4 room = vec4(0);
  mat3x4 offsets = offsets_on_ground(corners, up, 0.2, room);
  vec4 size = rolls_of(corners, 0);
  vec4 radius = max(room, 0.0) * (0.07 + 0.13 * size * size * size) * (1.0 + 0.1 * ground.grain.y);
  vec4 apart = lengths_of(offsets), squared = apart * apart;
  vec4 there = step(rolls_of(corners, 2), vec4(density)) * smoothstep(0.3 * width, 1.2 * width, radius) *
               (1.0 - smoothstep(0.7, 1.0, apart / max(room, 1e-4)));
  vec4 sunward = max(offsets * -sun, 0.0), eyeward = max(offsets * ray, 0.0);
  vec4 shadow = clamp((radius - sqrt_of_squares(max(squared - sunward * sunward, 0.0))) / width + 0.5, 0.0, 1.0);
  vec4 miss = sqrt_of_squares(max(squared - eyeward * eyeward, 0.0));
  vec4 cover = there * clamp((radius - miss) / width + 0.5, 0.0, 1.0);
  float covered = min(sum_of(cover), 1.0);
  vec4 inward = eyeward + sqrt_of_squares(max(radius * radius - miss * miss, 0.0));
  vec3 normal = safe_normalize(cover * offsets - dot(cover, inward) * ray + 1e-6 * up);
  normal = safe_normalize(normal + 0.12 * ground.grain.xzw);
  material.slope = mix(material.slope, -(normal - up * dot(normal, up)) / max(dot(normal, up), 0.3), covered);
  material.lit = mix(material.lit * (1.0 - min(dot(there, shadow), 1.0)), material.lit, covered);
  material.albedo *= 1.0 + 0.25 * covered;
}
