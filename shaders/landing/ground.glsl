// The ground where a ray meets it: what it is like, and how it is lit.

uniform vec3 swell;          // How far the waves have moved.
uniform int finest_detail;   // So many octaves are added to the clipmap's, at most.

Ground ground_at(vec3 point, vec3 ray, float width, out float texel) {
  float height = height_of(point);
  vec2 place = on_chart(to_chart * point, height);
  float level = level_at(place, distance(point, eye_height * origin_up)), next = share_of_next(level);
  int octave = finest_octave + int(level);
  texel = two_to(octave) * (1.0 + next);
  vec4 east = relief_in(int(level), place + vec2(0.6 * texel, 0)), west = relief_in(int(level), place - vec2(0.6 * texel, 0));
  vec4 north = relief_in(int(level), place + vec2(0, 0.6 * texel)), south = relief_in(int(level), place - vec2(0, 0.6 * texel));
  vec2 shares = vec2(1.0 - next, next);
  vec4 mean = 0.25 * (east + west + north + south);

  float base = max(level, float(first_base_level));
  vec2 lower = in_base_maps(int(base), place), upper = in_base_maps(min(int(base) + 1, kLandLevels - 1), place);
  vec4 soil = mix(textureLod(soils, lower, 0.0), textureLod(soils, upper, 0.0), share_of_next(base));
  Place at = Place(at_sea_level(point, height), up_at(point),
                   mix(textureLod(traits, lower, 0.0), textureLod(traits, upper, 0.0), share_of_next(base)));

  vec2 gradient = vec2(dot(east.xy - west.xy, shares), dot(north.xy - south.xy, shares)) / (1.2 * texel);
  Relief relief = Relief(dot(mean.xy, shares), slope_from(gradient, at.up), dot(mean.zw, shares));
  float steepness = length(relief.slope);
  float footprint = width * safe_pow(max(dot(safe_normalize(relief.slope - at.up), ray), 0.03), -0.4);
  int first = min(octave, finest_octave + first_base_level - 1);
  for (int detail = first; detail >= octave - finest_detail && 5.0 * two_to(detail) > 1.6 * footprint; --detail) {
    float share = detail == octave ? next : detail == octave - finest_detail ? 1.0 - next : 1.0;
    add_octave(relief, at, detail, 0.85 * share * shown_at(5.0 * two_to(detail), footprint));
  }

  vec4 patches = vec4(0), grain = vec4(0);
  float share = 0.62;
  for (int size = 3; size > -15 && two_to(size) > 1.6 * footprint; size -= finest_detail > 2 ? 1 : 2) {
    vec4 noise = noise_at(point, size, 7).value * shown_at(two_to(size), footprint);
    patches += share * noise;
    grain += 0.33 * noise;
    share *= finest_detail > 2 ? 0.8 : 0.72;
  }
  return Ground(at, relief, steepness, soil.rgb * soil.rgb, soil.a * soil.a, patches, grain, footprint, ray);
}

// The slope of the waves, and in w the variance of those that are too small to see.
vec4 waves_at(Ground ground, float width) {
  float strength = 0.019 * exp(0.3 * ground.patches.w + 0.25 * ground.grain.w), footprint = width * safe_pow(max(-dot(ground.ray, ground.place.up), 0.002), -0.62);
  vec4 sum = vec4(0, 0, 0, 25.0 * strength * strength);
  for (int octave = -3; octave > -14 && two_to(octave) > 1.6 * footprint; --octave) {
    float shown = shown_at(two_to(octave), footprint) * (octave > -6 ? 0.25 : 1.0);
    sum += vec4(0.22 * strength * shown * noise_at(ground.place.point + swell * two_to(octave), octave, 8).slope,
                -1.5 * square(strength * shown));
  }
  return vec4(sum.xyz - ground.place.up * dot(sum.xyz, ground.place.up), sum.w);
}

float fresnel(float cosine) { return 0.02 + 0.98 * safe_pow(1.0 - cosine, 5.0); }

struct Shading {
  vec3 light;
  float lit;     // By the first light.
  float mirror;  // The share that it reflects,
  vec3 onward;   // where to,
  float blur;    // and over how many radians.
};

Shading shading_at(vec3 point, vec3 ray, float width) {
  const float kShadowLift = 1.8;  // As a photographer would lift them.
  float texel = 0.0, height = height_of(point);
  Ground ground = ground_at(point, ray, width, texel);
  Material material = material_at(ground, light_directions[0].xyz);
  vec3 up = ground.place.up;
  vec4 waves = material.liquid > 0.0 ? waves_at(ground, width) : vec4(0, 0, 0, 1);
  vec3 normal = safe_normalize(up - mix(material.slope, waves.xyz, material.liquid));
  // Of the waves that are too small to see, those that lean toward the viewer hide the others.
  float grazing = max(-dot(ray, up), 0.0), roughness = safe_sqrt(waves.w);
  vec3 facet = safe_normalize(normal - 0.9 * ray * roughness * roughness / (roughness + 2.0 * grazing));
  normal = safe_normalize(normal - ray * max(dot(normal, ray), 0.0));

  float open = 0.82 + 0.18 * ground.relief.ridge, facing = max(-dot(normal, ray), 0.0), rise = dot(normal, up);
  vec3 onward = reflect(ray, facet);
  Shading shading = Shading(vec3(0), 1.0, material.liquid * fresnel(max(-dot(facet, ray), 0.0)),
                            safe_normalize(onward + up * max(0.004 - 2.0 * dot(onward, up), 0.0)), 0.45 * roughness);
  vec3 diffuse = starlight * open * (0.4 + 0.6 * rise * rise) + 0.25 * underglow * (1.2 - rise), glint = vec3(0);
  for (int index = 0; index < light_count; ++index) {
    vec4 source = light_directions[index];
    float sun_height = dot(source.xyz, up);
    vec3 sunlight = light_colors[index].rgb * sunlight_at(height, sun_height + kHorizonSlack);
    float lit = sunlight != vec3(0) ? unshaded(point, source, texel) : 0.0;
    if (lit > 0.0) lit *= under_clouds(point, height, up, source.xyz, ground.footprint);
    if (index == 0) shading.lit = lit;
    float day = max(dot(normal, source.xyz) + 0.5 * source.w, 0.0);
    day = mix(day, 0.45 * day + 0.48 * day / (day + facing + 0.22), material.dust);
    // The sunlit ground nearby lights the slopes that face it.
    vec3 bounced = material.albedo * (0.1 + 0.6 * (1.0 - rise)) * (0.12 + max(sun_height, 0.0)) * smoothstep(-0.1, 0.05, sun_height);
    diffuse += sunlight * (day * lit * (index == 0 ? material.lit : 1.0) + bounced) +
               light_colors[index].rgb * kShadowLift * open * skylight_on(normal, up, source.xyz);

    vec3 halfway = safe_normalize(source.xyz - ray);
    float spread = waves.w + 0.25 * source.w * source.w + 1e-5, aligned = max(dot(halfway, normal), 0.1);
    glint += sunlight * lit * fresnel(max(-dot(halfway, ray), 0.0)) * exp((1.0 - 1.0 / (aligned * aligned)) / spread) /
             (4.0 * spread * (grazing + roughness));
  }
  shading.light = material.albedo * diffuse * (1.0 - shading.mirror) + material.liquid * glint + material.glow;
  return shading;
}
