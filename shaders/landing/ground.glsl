// The ground where a ray meets it: what it is like, and how it is lit.

#include "landing/pass.glsl"

#include "landing/lights.glsl"

#include "landing/clouds.glsl"

uniform int finest_detail;  // So many octaves are added to the clipmap's, at most.

// A point that is not quite on the ground is moved there. `texel` is set to the width of the clipmap's.
Ground ground_at(inout vec3 point, vec3 ray, float width, out float texel) {
  float height = height_of(point);
  vec2 place = on_chart(to_chart * point, height);
  float level = level_at(place, distance(point, eye_height * origin_up)), next = share_of_next(level);
  int octave = finest_octave + int(level);
  texel = two_to(octave) * (1.0 + next);
  vec4 east = relief_in(int(level), place + vec2(0.6 * texel, 0)),
       west = relief_in(int(level), place - vec2(0.6 * texel, 0));
  vec4 north = relief_in(int(level), place + vec2(0, 0.6 * texel)),
       south = relief_in(int(level), place - vec2(0, 0.6 * texel));
  vec2 shares = vec2(1.0 - next, next);
  vec4 mean = 0.25 * (east + west + north + south);

  float base = max(level, float(first_base_level));
  vec2 lower = in_base_maps(int(base), place), upper = in_base_maps(min(int(base) + 1, kLandLevels - 1), place);
  vec4 soil = mix(textureLod(soils, lower, 0.0), textureLod(soils, upper, 0.0), share_of_next(base));
  Place at = Place(at_sea_level(point, height), up_at(point),
                   mix(textureLod(traits, lower, 0.0), textureLod(traits, upper, 0.0), share_of_next(base)));

  vec2 gradient = vec2(dot(east.xy - west.xy, shares), dot(north.xy - south.xy, shares)) / (1.2 * texel);
  Relief relief = Relief(dot(mean.xy, shares), slope_from(gradient, at.up), dot(mean.zw, shares));
  vec3 broad_slope = relief.slope, crags = vec3(0);
  float lift = (has_sea ? max(relief.height, 0.0) : relief.height) - height;
  if (kQuick || abs(lift) > texel) point += at.up * (lift + 0.1 * texel);
  float footprint = width * safe_pow(max(dot(safe_normalize(relief.slope - at.up), ray), 0.03), -0.4);
  int detail = min(octave, finest_octave + first_base_level - 1), last = octave - (kQuick ? 0 : 7);
  do {
    float share = detail == octave ? next : detail < last ? 0.0 : detail == last ? 1.0 - next : 1.0;
    if (!kQuick) add_octave(relief, at, detail, 0.85 * share * shown_at(5.0 * two_to(detail), footprint));
  } while (--detail >= last && 5.0 * two_to(detail) > 1.6 * footprint);

  vec4 patches = vec4(0), grain = vec4(0);
  float share = 0.62;
  int size = 3;
  do {
    Solid solid = noise_at(point, size, 7);
    float shown = shown_at(two_to(size), footprint);
    vec4 noise = solid.value * shown;
    crags += size < -1 ? 0.05 * shown * sign(solid.value.x) * smoothstep(0.0, 0.3, abs(solid.value.x)) * solid.slope
                       : vec3(0);
    patches += share * noise;
    grain += 0.33 * noise;
    share *= 0.8;
  } while (--size > (kQuick ? -3 : -15) && two_to(size) > (kQuick ? 4.0 : 1.6) * footprint);
  return Ground(at, relief, broad_slope, length(broad_slope), soil.rgb * soil.rgb, soil.a * soil.a, patches, grain,
                crags, footprint, ray);
}

uniform float night_lift;  // Dark ground, such as a forest, is brightened this many times at night.

out vec4 light_and_shares;

void main() {
  const float kShadowLift = 1.8;  // As a photographer would lift them.
  vec2 own = own_leg();
  if (own.y <= 0.0) discard;
  vec3 ray = own_ray(), point = eye_height * origin_up + own.x * ray;
  float texel = 0.0;
  Ground ground = ground_at(point, ray, own.x * texel_angle, texel);
  Material material = material_at(ground, light_directions[0].xyz);
  vec3 up = ground.place.up, normal = safe_normalize(up - material.slope * (1.0 - material.liquid));
  normal = safe_normalize(normal - ray * max(dot(normal, ray), 0.0));

  float height = height_of(point), first_lit = 1.0;
  float open = 0.82 + 0.18 * ground.relief.ridge, facing = max(-dot(normal, ray), 0.0), rise = dot(normal, up);
  vec3 diffuse = starlight * open * (0.4 + 0.6 * rise * rise) + 0.25 * underglow * (1.2 - rise);
  int index = 0;
  do {
    vec4 source = light_directions[index];
    float sun_height = dot(source.xyz, up), day = max(dot(normal, source.xyz) + 0.5 * source.w, 0.0);
    vec3 sunlight = light_colors[index].rgb * sunlight_at(height, sun_height + kHorizonSlack);
    float reach = sunlight == vec3(0) ? 0.0 : kQuick && index > 0 ? 8.0 * texel : farthest_ground();
    float lit = unshaded(point, source, texel, reach);
    if (kHasClouds && index == 0) lit *= under_clouds(point, height, up, source.xyz, ground.footprint);
    if (index == 0) first_lit = lit;
    day = mix(day, 0.45 * day + 0.48 * day / (day + facing + 0.22), material.dust);
    // The sunlit ground nearby lights the slopes that face it.
    vec3 bounced = material.albedo * (0.1 + 0.6 * (1.0 - rise)) * (0.12 + max(sun_height, 0.0)) *
                   smoothstep(-0.1, 0.05, sun_height);
    diffuse += sunlight * (day * lit * (index == 0 ? material.lit : 1.0) + bounced) +
               light_colors[index].rgb * kShadowLift * open * skylight_on(normal, up, source.xyz);
  } while (++index < light_count);
  light_and_shares =
      finite(vec4(material.albedo * diffuse * mix(night_lift, 1.0, min(1.2 * material.albedo.g, 1.0)) + material.glow,
                  packed_shares(first_lit, material.liquid)));
}
