// The spiral pattern, in the plane of a galaxy's disc. The counterpart of Galaxy::arm_at.

// How far out the arms have wound. They start at the ends of the bar.
float doublings_out(vec2 disc) {
  float inner = max(own.bar, kLeastWindingRadius);
  return safe_log2(square(dot(disc, disc) / (inner * inner)) + 1.0) / 4.0;
}

// A whole number on the crest of each arm, and a little more on its inner side.
float arm_phase(vec2 disc) {
  float doublings = doublings_out(disc);
  float angle = turns_of(disc) - own.start;
  float kinks = kLongKinkHeight * direction(kLongKinkRate * doublings + angle + own.wander).y +
                kShortKinkHeight * direction(kShortKinkRate * doublings - 2.0 * angle + 7.0 * own.wander).y;
  return own.arms * (angle - own.winding * doublings + kinks);
}

// 1 on a crest, and 0 midway between two.
float crest(float phase) { return max(0.5 + 0.5 * direction(phase).x, 0.0); }

// Each from 0 to 1. Gas enters an arm on its inner side as a lane of dust, turns into stars, and drifts on.
struct Arms {
  float lane;
  float nursery;
  float young;
  float broad;  // Where the old stars crowd.
};

Arms arms_at(vec2 disc, Texture noise) {
  const float kLaneLead = 0.125, kNurseryLead = 0.045;  // In the spacing of the arms.
  float radius = length(disc);
  float phase = arm_phase(disc) + (0.02 + 0.09 * own.raggedness) * noise.broad.z * (0.5 + radius) + 0.012 * noise.dust;
  float unbroken = smoothstep(-2.6, 1.0, noise.broad.w + 1.4 - 1.8 * own.raggedness - radius);
  float on_arm = crest(phase);
  vec4 grand = unbroken * vec4(safe_pow(crest(phase - kLaneLead), 22.0), safe_pow(crest(phase - kNurseryLead), 10.0),
                               0.8 * safe_pow(on_arm, 5.0) + 0.2 * on_arm * on_arm, on_arm * on_arm);
  // Spurs and fragments, which are all that a flocculent galaxy has.
  float fleece = smoothstep(-0.3, 2.0, 0.55 * noise.broad.x + 0.7 * noise.clouds);
  // An irregular one has a lopsided body of young stars, and more of them within a stub of a bar.
  vec2 body = turned(disc, direction(-own.start)) + 0.06 * noise.broad.zw;
  float stub = bell(body.x / 0.42) * bell(body.y / 0.14);
  vec4 patchy = mix(vec4(0.14, 0.65 * fleece, 0.7 * fleece, 0.3),
                    vec4(0.2, 0.2 + 0.75 * fleece, 0.05 + 0.2 * fleece + 0.5 * stub, stub), own.irregular);
  float order = (0.94 - 0.55 * square(own.raggedness) - 0.25 * own.irregular) * (1.0 - edge_on());
  vec4 mixed = mix(patchy, grand, order);
  return Arms(mixed.x, mixed.y, mixed.z, mixed.w);
}
