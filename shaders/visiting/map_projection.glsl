// The projections of a body's maps, which are squares from -1 to 1. See BodyMaps in render/visiting/body_maps.hpp.

// A surface map holds the whole globe around its z axis, and gives the most room to the ground within about `fovea`
// radii of that. With a wide fovea, it is Lambert's azimuthal projection.
vec2 on_surface_map(vec3 point, float fovea) {
  float chord = distance(point, vec3(0, 0, 1));
  return point.xy * (safe_inversesqrt(0.5 + 0.5 * point.z) * (1.0 + 0.5 * fovea) / (chord + fovea));
}

// The inverse. In w is how far the point moves for each unit of the map, in the direction in which that is most.
vec4 from_surface_map(vec2 place, float fovea) {
  float radius = min(length(place), 0.999), room = 2.0 + fovea - 2.0 * radius;
  float chord = 2.0 * fovea * radius / room, cosine = safe_sqrt(1.0 - 0.25 * chord * chord);
  return vec4(safe_normalize(place) * chord * cosine, 1.0 - 0.5 * chord * chord,
              2.0 * fovea * (2.0 + fovea) / (room * room * cosine));
}

// A map of the surroundings of a sun holds the whole plane of its shader. Half of its radius goes to `fovea`.
vec2 on_surroundings_map(vec2 point, float fovea) { return point / (length(point) + fovea); }

// The inverse, with the same third number.
vec3 from_surroundings_map(vec2 place, float fovea) {
  float room = max(1.0 - length(place), 1e-3);
  return vec3(place, 1.0 / room) * (fovea / room);
}
