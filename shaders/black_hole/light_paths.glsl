// Follows rays backward from the eye, past a black hole, to where they cross the plane of its disc. Lengths are in
// Schwarzschild radii, and angles in radians. Each component of a vec4 is one ray.
//
// A ray stays in one plane through the hole. With u = 1 / r, and the angle that it has swept in that plane as the
// variable, it obeys Binet's equation u'' = 1.5 u^2 - u. It crosses the disc's plane once in every half turn.

struct Rays {
  vec4 u;
  vec4 slope;
};

// A ray with u below 0 has escaped, and one above 1 has fallen in. Either then carries on in a straight line, so that
// it stays finite and never comes back.
vec4 curvature(vec4 u) {
  vec4 held = clamp(u, 0.0, 1.0);
  return held * (1.5 * held - 1.0);
}

// Nystrom's method of the fourth order.
void sweep(inout Rays rays, vec4 angle) {
  const int kSteps = 7;
  vec4 h = angle / float(kSteps);
  for (int done = 0; done < kSteps; ++done) {
    vec4 first = curvature(rays.u);
    vec4 middle = curvature(rays.u + h * (0.5 * rays.slope + 0.125 * h * first));
    vec4 last = curvature(rays.u + h * (rays.slope + 0.5 * h * middle));
    rays.u += h * (rays.slope + h * (first + 2.0 * middle) / 6.0);
    rays.slope += h * (first + 4.0 * middle + last) / 6.0;
  }
}

// The angle that the ray through a point of the picture sweeps before it first crosses the disc's plane. `tilt` holds
// the cosine and the sine of the angle by which the disc is opened.
float first_crossing(vec2 point, vec2 tilt) { return safe_atan(tilt.y * length(point), -point.y * tilt.x); }

// The direction in the disc's plane in which that crossing lies. x is to the right, and y is away from the eye.
vec2 bearing_of_crossing(vec2 point, vec2 tilt) { return safe_normalize(vec2(point.x * tilt.y, point.y)); }
