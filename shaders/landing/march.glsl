// Rays through the clipmap.

uniform float eye_height;
uniform float finest_level;  // Of those that are ready. It may be a fraction.
uniform float level_reach;   // How far from the eye the finest level of all reaches.
uniform float highest;       // No ground lies above this.
uniform float least_stride;  // Over the distance.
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

struct Hit {
  float far;
  float cover;  // The share of the pixel in which the ground ends the ray.
};

// A ray that passes within `fringe` radians over a crest ends there in part.
Hit march(vec3 from, vec3 ray, float start, float fringe, float coarseness) {
  float height = height_of(from), cosine = dot(up_at(from), ray);
  vec2 in_range = crossings_of(height, cosine, highest), sea = crossings_of(height, cosine, 0.0);
  Hit hit = Hit(min(in_range.y, farthest_ground()), 0.0);
  if (has_sea && cosine < 0.0 && start <= sea.x) {
    float over = sea.x < sea.y ? 0.0 : height_along(height, cosine, sea.x) / sea.x;
    if (over <= fringe) hit = Hit(sea.x, 1.0 - over / (fringe + 1e-9));
  }
  float far = max(start, in_range.x);
  vec3 fars = vec3(far), gaps = vec3(0);  // Of the last three steps, the latest first.
  bool is_inside = false;
  for (int index = 0; index < 700 && fars.x < hit.far; ++index) {
    float gap = gap_at(from + far * ray).x;
    fars = vec3(far, fars.xy);
    gaps = vec3(gap, gaps.xy);
    is_inside = gap <= 0.0;
    if (is_inside) break;
    vec3 angles = gaps / max(fars, 1e-6);
    if (index > 1 && angles.y < min(angles.x, angles.z)) {
      // The lowest point of the parabola through the three.
      vec2 slopes = (angles.xy - angles.yz) / (fars.xy - fars.yz);
      float bend = (slopes.x - slopes.y) / (fars.x - fars.z), slope = slopes.y + bend * (fars.y - fars.z);
      float least = angles.y - 0.25 * slope * slope / bend;
      if (least < fringe && fringe > 0.0 && angles.y < fringe + least_stride) return Hit(fars.y, min(1.0 - least / fringe, 0.999));
    }
    float closing = max(kSteepest - cosine - far / kLandRadius, 0.3);
    far = min(far + max(gap * coarseness / closing, far * least_stride * coarseness + 1e-5), hit.far);
  }
  for (int index = 0; index < 3 && is_inside; ++index) {
    hit = Hit(mix(fars.x, fars.y, gaps.x / min(gaps.x - gaps.y, -1e-9)), 1.0);
    if (index == 2) break;
    float gap = gap_at(from + hit.far * ray).x;
    fars.xy = gap > 0.0 ? vec2(fars.x, hit.far) : vec2(hit.far, fars.y);
    gaps.xy = gap > 0.0 ? vec2(gaps.x, gap) : vec2(gap, gaps.y);
  }
  return hit;
}

// The share of a light that the ground lets reach a point, where the clipmap's texels are so wide.
float unshaded(vec3 point, vec4 light, float texel) {
  float penumbra = 0.012 + min(1.5 * light.w, 0.3), least = 1.0;
  for (float far = 1.5 * texel; far < farthest_ground() && least > -1.0; far *= 1.1 + 22.0 * least_stride) {
    vec2 gap = gap_at(point + far * light.xyz);
    least = min(least, (gap.x + 0.06 * texel) / (far * penumbra + 0.08 * texel));
    if (gap.y > highest) break;
    far += max(0.7 * gap.x - 0.2 * far, 0.0);
  }
  return smoothstep(-1.0, 1.0, least);
}
