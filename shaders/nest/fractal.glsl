// The fractal of Star Nest, by Pablo Roman Andrioli ("Kali"). The including shader defines SAMPLES as a vector type,
// and the fractal is evaluated at one point for each of its components.

uniform int iterations;
uniform float sparsity;
uniform float fold;     // Half the period of space.
uniform vec3 sideways;  // The screen's x axis within the fractal.
uniform vec2 upward;    // Its y axis, which has no z.

// The fractal's activity at a point. The point is folded and inverted again and again, and the activity is the sum of
// the changes in its distance from the origin. Stars are where that sum is large.
SAMPLES activity_at(SAMPLES x, SAMPLES y, SAMPLES z) {
  x = abs(fold - mod(x, 2.0 * fold));
  y = abs(fold - mod(y, 2.0 * fold));
  z = abs(fold - mod(z, 2.0 * fold));
  SAMPLES squared = x * x + y * y + z * z;
  SAMPLES last = SAMPLES(0);
  SAMPLES sum = SAMPLES(0);
  for (int round = 0; round < iterations; ++round) {
    SAMPLES inverse = 1.0 / max(squared, 1e-12);
    x = abs(x) * inverse - sparsity;
    y = abs(y) * inverse - sparsity;
    z = abs(z) * inverse - sparsity;
    squared = x * x + y * y + z * z;
    SAMPLES size = sqrt_of_squares(squared);
    sum += abs(size - last);
    last = size;
  }
  return min(sum, 1e4);
}

// The activity at an offset from `centre`, within the plane of a slice.
SAMPLES activity(vec3 centre, SAMPLES right, SAMPLES up) {
  return activity_at(centre.x + sideways.x * right + upward.x * up, centre.y + sideways.y * right + upward.y * up,
                     centre.z + sideways.z * right);
}
