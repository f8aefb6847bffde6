// The spiral pattern, in the plane of a galaxy's disc. The twin of Galaxy::arm_at.

// How far out the arms have wound. They start at the ends of the bar.
float doublings_out(vec2 disc) {
  float inner = max(own.bar, 0.07);
  return log2(square(dot(disc, disc) / (inner * inner)) + 1.0) / 4.0;
}

// A whole number on the crest of each arm, and a little more on its inner side.
float arm_phase(vec2 disc) {
  float doublings = doublings_out(disc);
  float angle = turns_of(disc) - own.start;
  float kinks = 0.022 * direction(1.3 * doublings + angle + own.wander).y +
                0.012 * direction(2.9 * doublings - 2.0 * angle + 7.0 * own.wander).y;
  return own.arms * (angle - own.winding * doublings + kinks);
}

// 1 on a crest, and 0 midway between two.
float crest(float phase) { return 0.5 + 0.5 * direction(phase).x; }
