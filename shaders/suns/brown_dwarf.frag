#version 330 core
// A brown dwarf. It is too light to burn, and glows dully through rifts in its bands of dust. An aurora crowns its
// pole.

#include "suns/star.glsl"

#include "worlds/common/bands.glsl"

vec4 paint(vec2 seen) {
  vec2 point = seen / own.disc;
  Face face = face_at(point, texel / own.disc);
  vec4 roll = rolls(7);
  float level = brightest(own.deep_color);
  // Sodium in its air takes the yellow out of its light, which leaves magenta.
  vec3 deep = level * mix(vec3(1, 0.1, 0.03), vec3(0.8, 0.06, 0.36), roll.x * roll.x),
       hot = level * vec3(1, 0.42, 0.16);
  vec3 light = vec3(0);
  if (face.cover > 0.0) {
    float band = band_at(face.point.y);
    vec3 stirred_point = curled(sheared(face.point, band), face.footprint, 0.9 * turbulence_at(face.point, band));
    vec4 streaks = streaks_at(stirred_point, 1.3 * face.footprint, 10.0);
    // A warm one has few clouds, and a cool one is nearly shut in by them. Some have patches in place of bands.
    float clouds = mix(0.95 * band_at(stirred_point.y), 0.85 * solid_at(stirred_point * vec3(2, 3.5, 2), 6).value.x,
                       smoothstep(0.45, 0.85, roll.w));
    float heat = (0.05 + 0.36 * roll.z * roll.z) * exp(-(1.25 - 0.6 * roll.z) * (clouds + 0.65 * streaks.x)) *
                 (0.25 + limb_darkening(face.facing)) * (1.0 - 0.6 * square(face.point.y));
    light = exposure() * heat *
            mix(deep * mix(vec3(0.6, 0.6, 1), vec3(1), smoothstep(0.0, 0.2, heat)), hot, smoothstep(0.15, 1.3, heat));
    vec4 curtains = noise_around(turns_of(face.point.xz) + own.cycle, 9.0, 0.0, 8) +
                    0.5 * noise_around(turns_of(face.point.xz), 60.0, 0.0, 9) * resolved(0.03, face.footprint);
    light += level * own.activity * vec3(0.3, 0.06, 0.36) *
             bell((abs(face.point.y) - 0.93 + 0.006 * curtains.x) / 0.012) * exp(0.5 * curtains.y) *
             smoothstep(0.5, 1.0, roll.y);
  }
  float radius = max(length(point), 1.0);
  vec3 halo = deep * own.corona * exposure() *
              (0.07 * safe_pow(radius, -40.0) + 0.012 * (1.0 + 12.0 * own.dazzle) * safe_pow(radius, -4.0)) *
              within_glare(seen);
  return under_tint(vec4(mix(halo, light, face.cover), face.cover)) * own.shown;
}
