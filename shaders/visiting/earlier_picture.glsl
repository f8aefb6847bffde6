// A picture that was painted from the same place, facing another way. See `picture_projection` in
// render/visiting/projection.hpp.

uniform mat3 to_earlier_picture;

// What is painted anew reaches this far into it.
const float kTurnedOverlap = 0.022;

// The texture coordinates of a ray in it, and in z how far those lie within its edge. That is negative outside.
vec3 in_earlier_picture(vec3 ray) {
  vec3 seen = to_earlier_picture * ray;
  vec2 place = seen.xy / max(seen.z, 1e-6);
  return vec3(0.5 + place, seen.z > 0.0 ? 0.5 - max(abs(place.x), abs(place.y)) : -1.0);
}
