// Rays through the clipmap.
//
// These loops test their ends first. With `do`, SwiftShader lets a ray that has ended read the texture again while its
// neighbours go on, and uses what that gives.

#include "landing/spheres.glsl"

uniform float eye_height;
uniform float clearance;     // Of the eye, above the ground.
uniform float finest_level;  // Of those that are ready. It may be a fraction.
uniform float level_reach;   // How far from the eye the finest level of all reaches.
uniform float highest;       // No ground lies above this.
uniform float least_stride;  // Over the distance.
uniform float steepest;      // About the slope of its steepest large forms.
uniform bool has_sea;

// The level that is shown at a place. Toward its end, a level fades into the next.
float level_at(vec2 place, float distance_) {
  float level = 0.5 * safe_log2(max(dot(place, place), distance_ * distance_) / square(level_reach)) + 1.0;
  return clamp(level, finest_level, float(kLandLevels) - 0.001);
}
float share_of_next(float level) { return smoothstep(0.4, 1.0, fract(level)); }

// How far a point lies above the ground, and above the sea.
vec2 gap_at(vec3 point) {
  float height = height_of(point);
  vec2 place = on_chart(to_chart * point, height);
  float level = level_at(place, distance(point, eye_height * origin_up));
  vec4 relief = relief_in(int(level), place);
  return vec2(height - mix(relief.x, relief.y, share_of_next(level)), height);
}

float farthest_ground() { return 0.7 * level_reach * two_to(kLandLevels - 1); }

// As `hits` has it. A ray that passes within `fringe` radians over a crest, or over the sea's horizon, ends there in
// part.
vec4 march(vec3 from, vec3 ray, float start, float fringe, float coarseness) {
  float height = height_of(from), cosine = dot(up_at(from), ray);
  vec2 in_range = crossings_of(height, cosine, highest), sea = crossings_of(height, cosine, 0.0);
  // From above the highest ground, a ray that rises has all of that behind it.
  vec4 hit = vec4(clamp(in_range.y, 0.0, farthest_ground()), 0, 0, 0);
  if (has_sea && cosine < 0.0) {
    float below = horizon_at(height) - cosine;
    if (below > 0.0) hit.xy = vec2(sea.x, min(below / (fringe + 1e-9), 1.0));
  }
  float far = min(max(start, in_range.x), hit.x);
  vec3 fars = vec3(far), gaps = vec3(0);  // Of the last three steps, the latest first.
  for (int steps = 0; steps == 0 || (gaps.x > 0.0 && fars.x < hit.x && steps < 700); ++steps) {
    fars = vec3(far, fars.xy);
    gaps = vec3(gap_at(from + far * ray).x, gaps.xy);
    // The lowest point of the parabola through the three.
    vec3 angles = gaps / max(fars, 1e-6);
    vec2 slopes = (angles.xy - angles.yz) / max(fars.xy - fars.yz, 1e-9);
    float bend = max((slopes.x - slopes.y) / max(fars.x - fars.z, 1e-9), 1e-20),
          slope = slopes.y + bend * (fars.y - fars.z);
    float cover = 1.0 - (angles.y - 0.25 * slope * slope / bend) / (fringe + 1e-9);
    bool is_crest = steps > 1 && angles.y < min(min(angles.x, angles.z), fringe + 0.35 * least_stride);
    if (is_crest && min(cover, 1.0) > hit.w && fringe > 0.0) hit.zw = vec2(fars.y, min(cover, 1.0));
    float closing = max(steepest - cosine - far / kLandRadius, 0.3);
    far = min(far + coarseness * max(gaps.x / closing, far * least_stride + 1e-5), hit.x);
  }
  if (gaps.x > 0.0 || in_range.y <= 0.0) return hit;

  far = mix(fars.x, fars.y, gaps.x / min(gaps.x - gaps.y, -1e-9));
  float gap = gap_at(from + far * ray).x;
  vec2 other = gap > 0.0 ? vec2(fars.x, gaps.x) : vec2(fars.y, gaps.y);
  return vec4(mix(far, other.x, abs(gap) / (abs(gap) + abs(other.y) + 1e-12)), 1, hit.zw);
}

// The share of a light that the ground lets reach a point, where the clipmap's texels are so wide. Only the ground
// within `reach` counts.
float unshaded(vec3 point, vec4 light, float texel, float reach) {
  float penumbra = 0.012 + min(1.5 * light.w, 0.3), least = 1.0;
  float far = 1.5 * texel, doublings = safe_log2(1.1 + 24.0 * least_stride);
  for (bool goes_on = true; goes_on;) {
    vec2 gap = gap_at(point + far * light.xyz);
    least = min(least, (gap.x + 0.06 * texel) / (far * penumbra + 0.08 * texel));
    // All points try the same distances. If each had its own, the penumbra of a far ridge would be striped.
    far = exp2(doublings * floor(safe_log2(far + 0.5 * max(gap.x, 0.0)) / doublings + 1.01));
    goes_on = far < reach && least > -1.0 && gap.y < highest;
  }
  return smoothstep(-1.0, 1.0, least);
}
