// Ken Perlin's simplex noise, in three dimensions.

struct Solid {
  vec4 value;  // Four unrelated noises, with features about 1 apart and a standard deviation of 1.
  vec3 slope;  // Of the first.
};

uvec4 hashed_corners(ivec4 x, ivec4 y, ivec4 z, uint salt) {
  uvec4 bits = ((uvec4(x) * 0x8DA6B343u + salt) ^ (uvec4(y) * 0xD8163841u)) + uvec4(z) * 0xCB1AB31Fu;
  bits = (bits ^ (bits >> 16)) * 0x7FEB352Du;
  bits = (bits ^ (bits >> 15)) * 0x846CA68Bu;
  return bits ^ (bits >> 16);
}

vec4 signed_draw(uvec4 bits, int skipped) { return vec4(ivec4(bits << skipped)); }

// Each vec4 holds the four corners of the tetrahedron around a point.
struct Corners {
  vec4 x, y, z;  // From each to the point.
  uvec4 bits;
};

// `within` leads to the point from the first corner, which has whole coordinates on the skewed lattice.
Corners corners_around(ivec3 first, vec3 within, uint salt) {
  vec3 greater = vec3(within.x >= within.y, within.y >= within.z, within.z > within.x);
  vec3 second = min(greater, 1.0 - greater.zxy), third = max(greater, 1.0 - greater.zxy);
  vec4 step_x = vec4(0, second.x, third.x, 1), step_y = vec4(0, second.y, third.y, 1),
       step_z = vec4(0, second.z, third.z, 1);
  const vec4 kSkew = vec4(0, 1, 2, 3) / 6.0;
  return Corners(within.x - step_x + kSkew, within.y - step_y + kSkew, within.z - step_z + kSkew,
                 hashed_corners(first.x + ivec4(step_x), first.y + ivec4(step_y), first.z + ivec4(step_z), salt));
}

// For a place that is near enough to the origin for a float.
Corners corners_near(vec3 place, uint salt) {
  vec3 corner = floor(place + dot(place, vec3(1.0 / 3.0)));
  return corners_around(ivec3(corner), place - corner + dot(corner, vec3(1.0 / 6.0)), salt);
}

// It is 0 before a corner ceases to be one of the four.
vec4 nearness_of(Corners corners) {
  return max(0.5 - corners.x * corners.x - corners.y * corners.y - corners.z * corners.z, 0.0);
}

Solid simplex_noise(Corners corners) {
  const float kUnit = 104.0 / 2147483648.0;
  vec4 x = corners.x, y = corners.y, z = corners.z;
  uvec4 bits = corners.bits, more = (bits ^ (bits >> 13)) * 0x9E3779B1u;
  vec4 nearness = nearness_of(corners);
  vec4 weight = kUnit * nearness * nearness * nearness;
  mat3x4 gradient = mat3x4(signed_draw(bits, 0), signed_draw(bits, 5), signed_draw(bits, 10));
  vec4 first = gradient[0] * x + gradient[1] * y + gradient[2] * z;
  vec4 value = weight * mat4(first, signed_draw(bits, 15) * x + signed_draw(bits, 20) * y + signed_draw(bits, 25) * z,
                             signed_draw(more, 0) * x + signed_draw(more, 5) * y + signed_draw(more, 10) * z,
                             signed_draw(more, 15) * x + signed_draw(more, 20) * y + signed_draw(more, 25) * z);
  vec3 slope = weight * gradient - (6.0 * kUnit * nearness * nearness * first) * mat3x4(x, y, z);
  return Solid(value, slope);
}
