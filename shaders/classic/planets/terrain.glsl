// Hills on a planet's map.

struct Terrain {
  float height;  // With a standard deviation near 1.
  vec2 rise;     // Of ridged mountains, for each unit of the map.
  vec3 broad;    // Three more noises, from the large octaves,
  vec3 fine;     // and from the small ones.
};

Terrain terrain_at(SurfacePoint at, float size, float roughness) {
  Terrain terrain = Terrain(0.0, vec2(0), vec3(0), vec3(0));
  vec2 place = at.map / size;
  vec2 turn = vec2(1, 0), bend = vec2(0);
  float share = safe_sqrt(1.0 - roughness * roughness), fine_share = 0.15;
  for (int octave = 0; octave < 11 + int(own.extra_octaves) && resolved(size, at.footprint) > 0.0; ++octave) {
    float shown = resolved(size, at.footprint);
    Cell cell = cell_at(place + bend, octave);
    vec4 noise = four_noises(cell) * shown;
    terrain.height += share * noise.x;
    terrain.broad += share * noise.yzw;
    terrain.fine += fine_share * noise.yzw;
    // A crest runs where the noise crosses zero.
    float crest = -noise.y * safe_inversesqrt(noise.y * noise.y + 0.1);
    terrain.rise += fine_share * shown * crest * turned(slope(cell, draw(cell, 8), draw(cell, 12)), turn * vec2(1, -1));
    place = 2.0 * turned(place, kOctaveTurn);
    bend = 0.6 * bend + 0.14 * noise.zw;
    turn = turned(turn, kOctaveTurn);
    share *= roughness;
    fine_share = octave < 3 ? fine_share * 1.45 : fine_share * 0.88;
    size /= 2.0;
  }
  return terrain;
}
