// A body that is too light to pull itself round. Its shape is a distance field, which rays march through. It lies
// within a radius of 1.

#include "worlds/common/surface.glsl"

#include "worlds/common/terrain.glsl"

const int kChips = 9;

// Two lobes that have settled together, with chips knocked off them.
struct Shape {
  vec3 squash;
  vec4 lobes[2];  // The centre and the radius of each.
  vec4 chips[kChips];
};

Shape own_shape() {
  Shape shape;
  vec4 roll = rolls(180), other = rolls(181);
  float apart = 0.08 + 0.38 * roll.x;
  shape.squash = vec3(1, 1.0 + 0.35 * roll.y, 1.0 + 0.25 * roll.z);
  shape.lobes[0] = vec4(-0.7 * apart, 0, 0, 0.88 - 0.7 * apart);
  shape.lobes[1] = vec4(1.15 * apart, 0.2 * (other.xy - 0.5), (0.86 - 1.15 * apart) * (0.8 + 0.2 * other.z));
  for (int chip = 0; chip < kChips; ++chip) {
    roll = rolls(182 + chip);
    vec3 outward = on_sphere(roll.x, 2.0 * roll.y - 1.0);
    float radius = 0.3 + 2.0 * roll.z * roll.z, surface = max(dot(outward, shape.lobes[0].xyz) + shape.lobes[0].w,
                                                              dot(outward, shape.lobes[1].xyz) + shape.lobes[1].w);
    shape.chips[chip] = vec4(outward * (surface - 0.05 - 0.11 * roll.w + radius), radius);
  }
  return shape;
}

float smooth_min(float one, float other, float width) {
  return min(one, other) - square(max(width - abs(one - other), 0.0)) / (4.0 * width);
}

float distance_to(Shape shape, vec3 point) {
  point *= shape.squash;
  float gap = smooth_min(distance(point, shape.lobes[0].xyz) - shape.lobes[0].w,
                         distance(point, shape.lobes[1].xyz) - shape.lobes[1].w, 0.16);
  for (int chip = 0; chip < kChips; ++chip)
    gap = -smooth_min(-gap, distance(point, shape.chips[chip].xyz) - shape.chips[chip].w, 0.09);
  return (gap + 0.018 * solid_at(3.2 * point, 179).value.x) / shape.squash.y;
}

// 0 where the body itself hides its sun.
float self_shadow(Shape shape, vec3 point, vec3 star) {
  float lit = 1.0, travelled = 0.05;
  for (int stride = 0; stride < 7; ++stride) {
    lit = min(lit, 0.6 + 9.0 * distance_to(shape, point + travelled * star) / travelled);
    travelled *= 1.6;
  }
  return smoothstep(0.0, 1.0, lit);
}

Surface regolith_at(vec3 point, float footprint) {
  Terrain terrain = terrain_at(point, footprint, 0.55, 0.6);
  Craters craters = craters_at(point + 0.007 * terrain.broad, footprint, 0.9, 0.35 + 0.6 * own.craters);
  vec3 color =
      mix(dark(), pale(), 0.62 + 0.14 * terrain.height - 0.16 * craters.floor_) * (1.0 + 0.06 * terrain.fine.x);
  Surface surface =
      matte(mix(color, accent(), min(0.4 * craters.fresh + 0.3 * smoothstep(0.8, 2.2, terrain.broad.y), 0.7)));
  // Rubble lies in fields, with smooth dust between.
  float rubble = smoothstep(-0.8, 1.2, terrain.broad.z - 2.0 * (own.craters - 0.65));
  surface.bumps = own.relief * ((0.04 + 0.1 * rubble) * terrain.bumps + 0.95 * craters.bumps);
  surface.dust = 0.75;
  return surface;
}

// Its light, and in alpha how much it hides. `width` is that of a texel.
vec4 lump_at(vec2 point, float width) {
  const float kExposure = 1.9;
  if (dot(point, point) > square(1.0 + width)) return vec4(0);
  // It tumbles, by turning about two axes at different rates.
  mat3 to_world = kSolidTurn * spun_by(own.spin) * mat3(1, 0, 0, 0, own.pole.y, own.pole.z, 0, -own.pole.z, own.pole.y);
  vec2 nod = direction(0.07 * own.cloud_spin.y);
  to_world *= mat3(nod.x, nod.y, 0, -nod.y, nod.x, 0, 0, 0, 1);
  mat3 ray_to_world = to_world * from_ray;
  Shape shape = own_shape();
  float depth = safe_sqrt(1.0 - dot(point, point)), nearest = 9.0, nearest_depth = 0.0;
  for (int stride = 0; stride < 48 && depth > -1.0 && nearest > 0.05 * width; ++stride) {
    float gap = distance_to(shape, ray_to_world * vec3(point, depth));
    if (gap < nearest) nearest_depth = depth - min(gap, 0.0);  // A stride that has gone inside is taken back.
    nearest = min(nearest, gap);
    depth -= max(0.9 * gap, 0.0003 * float(stride));
  }
  float cover = clamp(1.1 - nearest / width, 0.0, 1.0) * min(0.5 / width, 1.0);
  if (cover <= 0.0) return vec4(0);

#ifdef PERSPECTIVE
  map_alpha = nearest_depth;
#endif
  vec3 hit = ray_to_world * vec3(point, nearest_depth);
  const vec2 kStep = vec2(0.004, 0);
  vec3 normal = safe_normalize(vec3(distance_to(shape, hit + kStep.xyy), distance_to(shape, hit + kStep.yxy),
                                    distance_to(shape, hit + kStep.yyx)) -
                               distance_to(shape, hit));
  float footprint = 1.6 * width * safe_pow(max(dot(normal, ray_to_world[2]), 0.0) + safe_sqrt(width), -0.75);
  Spot at = Spot(normal, normal, to_world * own.star, ray_to_world[2], footprint);
  Surface surface = regolith_at(safe_normalize(hit + 0.07 * normal), footprint);
  vec3 shade = self_shadow(shape, hit + 0.01 * normal, at.star) *
               eclipse_at(from_ray * vec3(point, nearest_depth) / own.globe, width);
  return cover * vec4((lit_by(at.star, at, surface) * shade + 2.0 * lesser_light(at, surface, to_world)) *
                          own.starlight * kExposure,
                      1);
}
