// Noise that fills space, so that a globe which turns has no seam and no pinched poles.

#include "common/simplex.glsl"

Solid solid_at(vec3 place, int purpose) {
  const float kFrequency = 0.66;
  uint salt = salt_for(purpose);
  Solid solid =
      simplex_noise(corners_near(kFrequency * place + vec3(uvec3(salt) >> uvec3(24, 16, 8) & 255u) / 61.0, salt));
  return Solid(solid.value, kFrequency * solid.slope);
}

// Four numbers from 0 to 1 for a point with whole coordinates.
vec4 rolls_in(vec3 cell, int purpose) {
  uint bits = hashed_corners(ivec4(cell.x), ivec4(cell.y), ivec4(cell.z), salt_for(purpose)).x;
  return (vec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255u) + 0.5) / 256.0;
}

// A point of the unit sphere, for two rolls. Even rolls give even points.
vec3 on_sphere(float longitude, float north) {
  vec2 around = direction(longitude) * safe_sqrt(1.0 - north * north);
  return vec3(around.y, north, around.x);
}

// Turns each octave, so that their lattices do not line up.
const mat3 kSolidTurn = mat3(0.0, 0.8, 0.6, -0.8, 0.36, -0.48, -0.6, -0.48, 0.64);

// Sums of octaves from features of `size` down to the texels, each `roughness` times as strong as the last.
vec4 billows_at(vec3 point, float footprint, float size, float roughness, float warp, int octaves, int purpose) {
  vec4 sum = vec4(0);
  float share = safe_sqrt(1.0 - roughness * roughness);
  vec3 place = point / size, bend = vec3(0);
  for (int octave = 0; octave < octaves && resolved(size, footprint) > 0.0; ++octave) {
    vec4 noise = solid_at(place + bend, purpose + octave).value * resolved(size, footprint);
    sum += share * noise;
    place = 2.0 * (kSolidTurn * place);
    bend = bend + warp * noise.yzw;
    share *= roughness;
    size /= 2.0;
  }
  return sum;
}

// Steven Worley's cellular noise.
struct Cells {
  float centre;  // The distance to the middle of the cell.
  float border;  // About the distance to its border.
  float roll;    // From 0 to 1, and the cell's own.
};

Cells cells_at(vec3 place, int purpose) {
  vec3 cell = floor(place);
  vec2 nearest = vec2(9);  // The squared distances to the two nearest middles.
  float own_roll = 0.0;
  for (int neighbour = 0; neighbour < 27; ++neighbour) {
    vec3 corner = cell + vec3(neighbour % 3 - 1, neighbour / 3 % 3 - 1, neighbour / 9 - 1);
    vec4 roll = rolls_in(corner, purpose);
    vec3 offset = corner + 0.05 + 0.9 * roll.xyz - place;
    float squared = dot(offset, offset);
    own_roll = squared < nearest.x ? roll.w : own_roll;
    nearest = vec2(min(nearest.x, squared), min(nearest.y, max(nearest.x, squared)));
  }
  return Cells(safe_sqrt(nearest.x), safe_sqrt(nearest.y) - safe_sqrt(nearest.x), own_roll);
}

// Turns a point about an axis of unit length.
vec3 turned_about(vec3 point, vec3 axis, float turns) {
  vec2 by = direction(turns);
  return point * by.x + cross(axis, point) * by.y + axis * dot(axis, point) * (1.0 - by.x);
}

// A point of a globe as it is seen from above another, `centre`: east and north of it. It is far off on the other side.
vec2 seen_from(vec3 centre, vec3 point) {
  vec3 east = safe_normalize(vec3(centre.z, 0, -centre.x));
  return vec2(dot(point, east), dot(point, cross(centre, east))) * 2.0 / (1.001 + dot(point, centre));
}

// Weather as a warp: a globe is wound up in eddies, one in each cell of `size`, and whatever is looked up there seems
// stirred.
vec3 stirred(vec3 point, float size, float turns, int purpose) {
  vec3 shift = rolls(purpose).xyz;
  vec3 cell = floor(point / size + shift);
  vec4 roll = rolls_in(cell, purpose);
  float radius = 0.44 + 0.06 * roll.z;
  vec3 centre = size * (cell + radius + (1.0 - 2.0 * radius) * roll.xyz - shift);
  vec3 offset = point - centre;
  float within = max(1.0 - dot(offset, offset) / square(radius * size), 0.0);
  return centre +
         turned_about(offset, safe_normalize(centre), turns * (roll.w < 0.5 ? roll.w - 1.0 : roll.w) * within * within);
}
