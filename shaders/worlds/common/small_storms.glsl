// Storms too small to see from afar. They wind the clouds up in spirals, and each is a pale or a dark oval in a collar.

struct SmallStorms {
  vec3 point;      // Wound up.
  float paleness;  // From about -1 to 1.
};

SmallStorms small_storms_at(vec3 point, float footprint, float turbulence) {
  const vec3 kSquash = vec3(1, 1.4, 1);
  SmallStorms storms = SmallStorms(point * kSquash, 0.0);
  float size = 0.17;
  for (int octave = 0; octave < 4 && own.close_detail * resolved(size, 14.0 * footprint) > 0.0; ++octave) {
    vec3 cell = floor(storms.point / size + 0.37 * float(octave));
    vec4 roll = rolls_in(cell, 80 + octave);
    vec3 middle = size * (cell + 0.4 + 0.2 * roll.xyz - 0.37 * float(octave));
    // It is the circle in which a ball in the cell meets the clouds.
    vec3 up = safe_normalize(middle), offset = storms.point - middle;
    float height = dot(offset, up), radius = safe_sqrt(square(0.4 * size) - height * height);
    float radii = length(offset - height * up) / max(radius, 1e-5);
    float strength = own.close_detail * min(own.storms, 1.0) * resolved(size, 14.0 * footprint) *
                     smoothstep(0.15, 0.28, radius / size) * smoothstep(0.0, 0.25, 0.35 + 0.6 * turbulence - roll.w);
    float turns = (roll.x < 0.5 ? 0.9 : -0.9) * strength * square(max(1.0 - radii, 0.0));
    storms.point = middle + turned_about(offset, up, 1.5 * turns);
    storms.paleness += strength * (roll.y < 0.7 ? 1.0 : -0.8) * step(0.3, roll.z) *
                       (1.0 - smoothstep(0.2, 0.34, radii) - 0.45 * bell((radii - 0.42) / 0.09));
    size /= 2.3;
  }
  storms.point /= kSquash;
  return storms;
}
