// What a world's surface is like at one spot, and how that is lit. See paint_class in
// sights/bodies/planet_painting.cpp. Colours are mixed as square roots of light, which is close to how the eye sees
// them.

#include "sights/solid_noise.glsl"

// Directions have the world's own axes, in which y is north.
struct Spot {
  vec3 point;
  vec3 aloft;  // The same point among the clouds, which slide over the ground.
  vec3 star;
  vec3 viewer;
  float footprint;  // A texel's width on the ground.
};

struct Surface {
  vec3 color;
  vec4 bumps;    // xyz: which way the ground rises, and how steeply; w: its height, which only flat maps use.
  float dust;    // From 0 to 1. Dust sends light back the way it came, so the disc stays bright to the limb.
  float haze;    // From 0 to 1. Deep gas does the opposite.
  float water;   // From 0 to 1: how far it mirrors the sun.
  vec3 glow;     // Linear.
  float cloud;   // The share that clouds cover,
  float shadow;  // and the share that they shade.
  vec3 cloud_color;
  vec3 cloud_slope;
  // The rest is for its landscape. Each landform's shader says what the traits mean.
  vec3 soil;        // Its colour, if it were not under a sea or a haze.
  float elevation;  // Where there are seas, it is 0 at their shores. Elsewhere it is in the globe's radii.
  vec4 traits;
};

const float kGain = 1.35;  // Over the exposure of a globe, so that clouds and ice are white.

Surface matte(vec3 color) {
  return Surface(color, vec4(0), 0.0, 0.0, 0.0, vec3(0), 0.0, 0.0, vec3(1), vec3(0), color, 0.0, vec4(0));
}

vec3 pale() { return safe_sqrt(own.light_color); }
vec3 dark() { return safe_sqrt(own.dark_color); }
vec3 accent() { return safe_sqrt(own.accent_color); }

// The light of hot matter in the accent colour. It is a dull red at a heat of 0.3, and nearly white at 2.
vec3 ember(float heat) { return heat * heat * safe_pow(own.accent_color + 0.004, vec3(1.0 / (0.58 + 0.5 * heat))); }

// How high a star stands over ground with this slope, as a cosine, with a terminator that is `softness` wide.
float sun_over(Spot at, vec3 star, vec3 slope, float softness) {
  float height = dot(safe_normalize(at.point - slope + at.point * dot(at.point, slope)), star);
  return height > softness ? height : square(max(height + softness, 0.0)) / (4.0 * softness);
}

const vec3 kGlintColor = vec3(1, 0.9, 0.76);

float glint(Spot at, vec3 star) {
  vec3 halfway = safe_normalize(star + 1.001 * at.viewer);
  float off = 1.0 - dot(at.point, halfway);
  float fresnel = 1.0 + 16.0 * safe_pow(1.0 - dot(halfway, at.viewer), 3.0);
  return fresnel * (0.36 * exp(-off / 0.003) + 0.045 * exp(-off / 0.025)) * smoothstep(0.0, 0.15, dot(at.point, star));
}

// The light that leaves for the viewer, where that of `star` is 1. Dust follows the law of Lommel and Seeliger, and
// haze that of Minnaert.
vec3 lit_by(vec3 star, Spot at, Surface surface) {
  float level = dot(at.point, star), facing = max(dot(at.point, at.viewer), 0.0);
  float day = sun_over(at, star, surface.bumps.xyz, 0.05 + 0.06 * surface.haze) *
              smoothstep(-0.1 - surface.haze, 0.04 - surface.haze, level);
  float ground = mix(day, 0.45 * day + 0.48 * day / (day + facing + 0.22), surface.dust);
  ground = mix(ground,
               day * safe_sqrt(safe_sqrt(day + 0.12)) * (0.56 + 0.22 * facing + 0.7 * max(-dot(star, at.viewer), 0.0)),
               surface.haze);
  // Slopes that face the star are picked out even at noon, or the middle of the disc would be flat.
  ground *= 1.0 - 0.45 * clamp(dot(surface.bumps.xyz, safe_normalize(star - 0.9 * level * at.point)), -0.8, 0.8) *
                      max(level, 0.0);
  vec3 light = surface.color * surface.color * ground + surface.water * glint(at, star) * kGlintColor;
  float tops = sun_over(at, star, surface.cloud_slope, 0.12) * smoothstep(-0.14, 0.05, level);
  return mix(light * (1.0 - 0.7 * surface.shadow), surface.cloud_color * surface.cloud_color * tops, surface.cloud);
}

// The light of a second sun, of a moon's planet and of the rest of the sky, where that of the first sun is 1.
// `to_world` turns the axes of the screen into the world's.
vec3 lesser_light(Spot at, Surface surface, mat3 to_world) {
  const vec3 kSkyLight = vec3(0.0016, 0.002, 0.0034);
  vec3 color = mix(surface.color, surface.cloud_color, surface.cloud);
  float shine = length(own.planetshine);
  vec3 light = color * color *
               (night_gain * kSkyLight +
                shine * sun_over(at, to_world * own.planetshine / max(shine, 1e-6), surface.bumps.xyz, 0.3));
  if (own.second_starlight != vec3(0)) light += own.second_starlight * lit_by(to_world * own.second_star, at, surface);
  return light;
}

// The share of the sun that a body leaves uncovered. What it hides, its air lights like copper if it is a planet.
vec3 past_occluder(vec3 point, vec3 occluder, float radius, float width) {
  float ahead = dot(occluder - point, own.star);
  if (radius <= 0.0 || ahead <= 0.0) return vec3(1);
  bool planet = radius > 1.0;
  // The sun is wide, so a shadow narrows and softens with distance.
  float penumbra = (planet ? 0.07 : 0.026) * ahead + width;
  radius -= planet ? min(kUmbraTaper * ahead, kMostUmbraTaper * radius) : 0.0;
  float off = length(occluder - point - ahead * own.star);
  vec3 refracted = planet ? vec3(0.11, 0.03, 0.012) * (0.35 + square(min(off / radius, 1.0))) : vec3(0.015);
  return mix(refracted, vec3(1), smoothstep(radius - penumbra, radius + penumbra, off));
}

vec3 eclipse_at(vec3 normal, float width) {
  return past_occluder(normal, own.first_occluder, own.first_occluder_radius, width) *
         past_occluder(normal, own.second_occluder, own.second_occluder_radius, width);
}

// Turns about the y axis by the angle whose cosine and sine are `by`.
mat3 spun_by(vec2 by) { return mat3(by.x, 0, by.y, 0, 1, 0, -by.y, 0, by.x); }
