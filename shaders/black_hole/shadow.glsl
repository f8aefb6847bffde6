// The shadow of a black hole, and the thin ring at its edge. Lengths are in Schwarzschild radii.

// The width of a texel.
float footprint() { return texel * kBlackHoleRadius; }

// How much of a texel the shadow covers, for a ray with this impact parameter.
float shadow_at(float impact) { return smoothstep(-0.7, 0.7, (kShadowRadius - impact) / footprint()); }

// The photon ring is the light that has gone round the hole more than once. It is far thinner than a texel, and rays
// would hit it only here and there, so it is drawn as a line that keeps its total light at every size. Its peak is 1.
float photon_ring(float impact) {
  const float kWidth = 0.012;
  float width = length(vec2(kWidth, 0.8 * footprint()));
  return bell((impact - kShadowRadius - 1.5 * kWidth) / width) * kWidth / width;
}
