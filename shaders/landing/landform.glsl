// What the shader of each landform starts with. It must then define the three functions below; kHasClouds, which says
// whether any shade it; and kHorizonSlack, the sine by which a sun may lie under the level horizon and still light it.
// Last, it includes landing/main.glsl.

#include "sights/math.glsl"

#include "landing/chart.glsl"
#include "landing/lattice.glsl"

uniform float relief_gain;  // The world's setting.
uniform int variant;        // Which of the classes that share the landform it is. See Land::variant.
uniform float lamplight;    // Multiplies the glow of cities and lava.
uniform vec3 pale_color, dark_color, accent_color;

#ifdef QUICK
const bool kQuick = true;  // It leaves out what is too small for a coarse frame.
#else
const bool kQuick = false;
#endif

struct Place {
  vec3 point;  // At sea level.
  vec3 up;
  vec4 traits;  // From 0 to 1, as the globe's shader has them. The first is how rugged it is.
};

struct Relief {
  float height;
  vec3 slope;
  float ridge;  // From -1 in a gully to 1 on a crest.
};

// All that a material may depend on.
struct Ground {
  Place place;
  Relief relief;     // Down to the pixels.
  vec3 broad_slope;  // Of the larger forms,
  float steepness;   // and its length.
  vec3 soil;         // The globe's colour.
  float lights;      // The globe's glow.
  vec4 patches;      // Four noises, most of whose variance is in the large octaves,
  vec4 grain;        // and four with the same in each.
  vec3 crags;        // The slope of the first of those, which fills space, and so is not drawn out on a cliff.
  float footprint;   // A pixel's width.
  vec3 ray;
};

struct Material {
  vec3 albedo;
  vec3 slope;
  vec3 glow;
  float liquid;  // From 0 to 1: how far it mirrors the sky.
  float dust;    // See Surface.
  float lit;     // The share of the sun that things too small for the clipmap let through.
};

// The large forms, for a level whose texels are 2^octave km wide, from the globe's `elevation`.
Relief base_relief(Place at, float elevation, int octave);
// Adds the forms that such a level can hold, and the one above it cannot. `share` fades them in.
void add_octave(inout Relief relief, Place at, int octave, float share);
Material material_at(Ground ground, vec3 sun);

Material matte(vec3 albedo, Ground ground) { return Material(albedo, ground.relief.slope, vec3(0), 0.0, 0.0, 1.0); }

// The slope of ground that is roughened by crags.
vec3 craggy(vec3 slope, Ground ground, float strength) {
  vec3 up = ground.place.up, normal = safe_normalize(up - slope);
  normal = safe_normalize(normal - strength * (ground.crags - normal * dot(ground.crags, normal)));
  return (up * dot(normal, up) - normal) / max(dot(normal, up), 0.12);
}

// Takes `value` from 0 to 1 as it passes 0, within `softness`.
float past(float value, float softness) { return smoothstep(-softness, softness, value); }

#include "landing/forms.glsl"
