// Weather as a warp: a map is wound up in eddies of many sizes, and whatever is looked up there seems stirred.

// Turns the map about `centre`, by `turns` there and not at all from `radius` on.
vec2 wound(vec2 place, vec2 centre, float radius, float turns) {
  vec2 offset = place - centre;
  float within = max(1.0 - dot(offset, offset) / (radius * radius), 0.0);
  return centre + turned(offset, direction(turns * within * within * within));
}

// One eddy in each cell of `size`, in rows that are out of step.
vec2 stirred(vec2 place, float size, float turns, int purpose) {
  vec2 shift = vec2(0, rolls(purpose).x);
  shift.x = rolls_at(vec2(-99, floor(place.y / size + shift.y)), purpose).x;
  vec2 cell = floor(place / size + shift);
  vec4 roll = rolls_at(cell, purpose);
  float radius = 0.34 + 0.16 * roll.z;
  vec2 centre = cell + radius + (1.0 - 2.0 * radius) * roll.xy - shift;
  return wound(place, centre * size, radius * size, turns * (2.0 * roll.w - 1.0));
}
