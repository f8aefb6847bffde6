// What the shells share.

// How long a sight line at `radius` runs within a ball of radius 1 whose surface is `softness` thick.
float through_ball(float radius, float softness) {
  float inside = 1.0 - radius * radius;
  float eased = softness * safe_log(1.0 + exp(clamp(inside / softness, -30.0, 30.0)));
  return safe_sqrt(max(eased, inside));
}

// The same for a hollow one, which is why a shell is brightest at its limb.
float through_wall(float radius, float inner, float outer, float softness) {
  return max(
      outer * through_ball(radius / outer, softness) - inner * through_ball(radius / inner, softness * outer / inner),
      0.0);
}

// Streaks that point away from the star, as the wind from it leaves them. x and y are plain sums, and z is threads.
vec3 spokes_at(float turns, float radius, float cells_around, float cells_outward) {
  const float kRoughness = 0.74;
  vec3 sum = vec3(0);
  float share = 0.67;
  for (int octave = 0; octave < 6; ++octave) {
    float shown = resolved(kTurn * radius / cells_around);
    if (shown == 0.0) break;
    vec4 noise = noise_around(turns, cells_around, radius * cells_outward, 40 + octave);
    sum += share * shown * vec3(noise.xy, thread(noise.z));
    turns += 0.12 * shown * noise.w / cells_around;
    cells_around *= 2.0;
    cells_outward *= 2.1;
    share *= kRoughness;
  }
  return sum;
}

// Faint gas takes a deeper hue, or dim orange would read as brown; the brightest pales.
vec3 glow(vec3 color, float amount) {
  float most = max(color.r, max(color.g, color.b)) + 1e-6;
  vec3 deep = color * safe_sqrt(color / most);
  return amount * (mix(deep, color, amount / (amount + 0.08)) + 0.1 * most * amount / (1.0 + amount));
}
