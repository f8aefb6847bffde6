// The face of a sun.

// From about -1 in the cool lanes to 1 in the middle of a granule, where hot gas wells up.
float granules(vec2 place, int purpose) {
  vec2 cell = floor(place);
  vec2 nearest = vec2(9);  // The squared distances to the two nearest.
  for (int neighbour = 0; neighbour < 9; ++neighbour) {
    vec2 corner = cell + vec2(neighbour % 3 - 1, neighbour / 3 - 1);
    vec2 offset = corner + rolls_at(corner, purpose).xy - place;
    float squared = dot(offset, offset);
    nearest = vec2(min(nearest.x, squared), min(nearest.y, max(nearest.x, squared)));
  }
  return 1.7 * smoothstep(-0.1, 0.5, safe_sqrt(nearest.y) - safe_sqrt(nearest.x)) - 1.2 * nearest.x - 0.75;
}

struct Spots {
  float depth;    // 0 outside, 1 at the edge of a penumbra's umbra, and more within.
  float active_;  // How near a group is.
  float combing;
};

// They come in groups, each a large leader and a train of smaller ones along a latitude.
Spots spots_at(vec2 map, float ragged) {
  const int kGroups = 5, kInGroup = 4;
  Spots spots = Spots(0.0, 0.0, 0.0);
  for (int group = 0; group < kGroups; ++group) {
    vec4 roll = rolls(20 + group);
    vec2 centre = vec2(2.8 * (roll.x - 0.5), (0.2 + 0.4 * roll.y) * (group % 2 == 0 ? 1.0 : -1.0));
    float size = (0.03 + 0.05 * roll.z * roll.z) * clamp(3.5 * own.activity - float(group), 0.0, 1.0) + 1e-5;
    spots.active_ += bell(length((map - centre - vec2(1.8 * size, 0)) * vec2(0.6, 1)) / (3.0 * size));
    for (int member = 0; member < kInGroup; ++member) {
      vec2 stray = fract(roll.zw * float(7 + 12 * member)) - 0.5;
      vec2 offset = map - centre - size * (vec2(1.3 * float(member), 0) + stray * vec2(1, 1.8));
      float depth = 2.0 - 2.0 * length(offset) / (size * (member == 0 ? 1.0 : 0.42 + 0.4 * stray.x)) + 0.25 * ragged;
      if (depth > spots.depth && depth - 0.25 * ragged > -0.6) {
        spots.depth = depth;
        spots.combing = turns_of(offset);
      }
    }
  }
  return spots;
}

// Faculae are the hot walls of magnetic pits. They crowd around spots, and show best toward the limb.
float faculae_at(vec4 mottle, Spots spots, float facing) {
  float network = smoothstep(0.3, 2.3, thread(mottle.w) + 0.3 * mottle.x);
  return network * (0.12 * own.activity + min(spots.active_, 1.0)) * (1.15 - facing);
}

// Cools the `heat` of the quiet surface where there is a spot: a dark umbra, in a penumbra of fibres.
float with_spots(float heat, Spots spots, float footprint) {
  float penumbra = smoothstep(0.0, 0.25 + 30.0 * footprint, spots.depth);
  float umbra = smoothstep(0.9, 1.15 + 30.0 * footprint, spots.depth);
  float fibres = noise_around(spots.combing, 46.0, 0.8 * spots.depth, 11).x * resolved(0.006, footprint);
  return mix(mix(heat, 0.36 * exp(0.25 * fibres), penumbra), 0.045, umbra);
}

// The heat at a point of the disc, where a texel is `width` wide. It is about 2 in the middle.
float photosphere(vec2 point, float width) {
  const float kGranule = 0.021;
  point /= max(length(point), 1.0);
  float facing = safe_sqrt(1.0 - dot(point, point));
  // Its map covers one side, which the other mirrors.
  vec3 normal = from_ray * vec3(point, facing);
  float scale = 2.0 / (1.0 + abs(normal.z));
  vec2 map = turned(normal.xy * scale, direction(0.12 * (rolls(19).x - 0.5)));
  float footprint = width * scale * safe_pow(facing + safe_sqrt(width), -0.75);

  vec4 mottle = clouds_at(map, footprint, 0.22, 0.85, 0.25, 8, 0);
  float boiling = resolved(0.8 * kGranule, footprint);
  if (boiling > 0.0) boiling *= granules(map / kGranule + 0.16 * mottle.zw, 10);

  Spots spots = spots_at(map, mottle.y);
  float quiet = exp(0.2 * boiling + 0.12 * mottle.x) + 1.7 * faculae_at(mottle, spots, facing);
  float limb_darkening = 0.32 + 0.68 * facing * safe_sqrt(facing);
  return 2.1 * limb_darkening * with_spots(quiet, spots, footprint);
}
