// What the shader of each class of sun starts with. See paint_sun in sights/bodies/system_sun.cpp. On screen, x runs
// along the long axis of the system's orbits.

#include "sights/sight.glsl"

#include "common/color.glsl"
#include "sights/solid_noise.glsl"

// The light of gas in a sun's two colours. Hotter gas is brighter and whiter, and cooler gas takes a deeper hue.
vec3 glowing(float heat, vec3 color, vec3 deep_color) {
  vec3 hue = deep_color / max(brightest(deep_color), 1e-6);
  vec3 dim = deep_color * safe_pow(hue + 1e-6, vec3(0.6 / (1.0 + 2.5 * heat)));
  return heat * mix(dim, color, 0.85 * smoothstep(0.5, 5.0, heat));
}

vec3 glowing(float heat) { return glowing(heat, own.color, own.deep_color); }

// For a picture that has colours of its own. Under its layer's tint, they give way to the sun's deep colour.
vec4 under_tint(vec4 seen) {
  float white = min(seen.r, min(seen.g, seen.b));
  vec3 tinted = white + (brightest(seen.rgb) - white) * own.deep_color / max(brightest(own.deep_color), 1e-6);
  return vec4(mix(seen.rgb, tinted, own.tinting), seen.a);
}

// A small sun dazzles, and the eye adapts to a large one. This is 1 in the view that frames it.
float exposure() { return 0.5 + 1.75 * safe_sqrt(own.dazzle) + 5.0 * square(own.dazzle); }

// Multiplies the light around a sun. Close to the limb the corona would fill the view, so the eye adapts to it too.
float halo_exposure() { return exposure() * (1.0 + 4.0 * own.dazzle) * min(3.6 * safe_sqrt(own.dazzle), 1.0); }

// Fades light out toward the edge of the rectangle that it is painted on. The point is in the sight's radii.
float within_glare(vec2 point) { return square(1.0 - smoothstep(0.1, 1.0, length(point) / own.glare)); }

// The cosine of the tilt at which the plane of the orbits is seen.
float openness() {
#ifdef PERSPECTIVE
  return max(abs(dot(safe_normalize(eye), vec3(0, safe_sqrt(1.0 - square(own.facing)), own.facing))), 0.04);
#else
  return own.facing;
#endif
}

// From the larger sun of a pair to the smaller, on screen.
vec3 companion() { return own.companion * from_ray; }

// The sun's north pole on screen. Its equator lies near the plane of the orbits, but is seen more from the side.
vec3 pole_for(float facing) { return safe_normalize(vec3(0, 1, 0.45 * facing)); }
vec3 pole() { return pole_for(openness()); }

// Turns the axes of the screen into those of the turning sun, in which y is north.
mat3 to_sun() {
  vec3 north = pole_for(own.facing);
  return mat3(own.spin.x, 0, own.spin.y, 0, 1, 0, -own.spin.y, 0, own.spin.x) *
         transpose(mat3(vec3(1, 0, 0), north, vec3(0, -north.z, north.y))) * from_ray;
}

// A point of a sun's disc, whose radius is 1.
struct Face {
  vec3 point;       // With the sun's own axes.
  float facing;     // The cosine of the angle at which it is seen.
  float footprint;  // A texel's width there.
  float cover;      // The share of the texel that the disc covers.
};

Face face_at(vec2 point, float width) {
  float radius = length(point);
  point /= max(radius, 1.0);
  float facing = safe_sqrt(1.0 - dot(point, point));
  return Face(to_sun() * vec3(point, facing), facing, width * safe_pow(facing + safe_sqrt(width), -0.75),
              clamp((1.0 - radius) / width + 0.5, 0.0, 1.0));
}

// Eddington's law gives the limb 2/5 of the middle's light. A photograph is developed for contrast, which deepens that.
float limb_darkening(float facing) { return safe_pow((2.0 + 3.0 * facing) / 5.0, 2.1); }

// From 0 to 1: how far cells of this size are large enough on screen to show their lanes.
float closeness_to(float size, Face face) { return own.close_detail * smoothstep(3.0, 20.0, size / face.footprint); }

// From about -1 in the cool lanes to 1 in the middle of a cell of `size`, where hot gas wells up. The cells boil in
// place, since they are cut at a depth that rises and falls.
float convection(Face face, float size, vec3 warp, int purpose) {
  float shown = resolved(0.7 * size, face.footprint);
  if (shown == 0.0) return 0.0;
  Cells cells = cells_at(face.point * (1.0 / size + 0.3 * direction(own.cycle + 0.2 * warp.x).x) + warp, purpose);
  float lane = closeness_to(size, face) * 1.1 * (0.25 - bell(cells.border / 0.1));
  return shown * (1.3 * smoothstep(-0.15, 0.5, cells.border) - 1.5 * square(cells.centre) - 0.1 +
                  0.7 * (cells.roll - 0.5) + lane);
}

// Noise around a sun that streams outward, with `cells` around the limb in its first octave. `rate` is a whole number.
vec2 streaming_out(float turns, float radius, float width, float cells, float stretch, float rate, int octaves,
                   int purpose) {
  vec2 sum = vec2(0);
  float share = 0.6;
  // Two phases of the flow are blended, each while the other starts again.
  vec2 phases = fract(rate * own.cycle + vec2(0, 0.5)), weights = safe_normalize(1.0 - abs(2.0 * phases - 1.0));
  for (int octave = 0; octave < octaves && resolved(kTurn * radius / cells, width) > 0.0; ++octave) {
    vec2 outward = (safe_log2(radius) * cells / stretch) - phases * (1.0 + 0.3 * float(octave));
    vec4 noise = weights.x * noise_around(turns, cells, outward.x, purpose + octave) +
                 weights.y * noise_around(turns, cells, outward.y, purpose + 20 + octave);
    noise *= resolved(kTurn * radius / cells, width);
    sum += share * noise.xz;
    turns += 0.12 * noise.y / cells;
    cells *= 2.0;
    share *= 0.7;
  }
  return sum;
}

// The heat of the corona, at a radius of at least 1. Its streamers are longest near the equator.
float corona_at(vec2 point, float width, float raggedness) {
  float radius = max(length(point), 1.0);
  float streamers = raggedness * streaming_out(turns_of(point), radius, width, 7.0, 22.0, 1.0, 7, 80).x;
  float equatorial = 0.6 + 0.8 * square(point.x) / (dot(point, point) + 1e-6);
  float close = 0.22 * safe_pow(radius, -10.0) * exp(0.35 * streamers);
  float far = 0.17 * safe_pow(radius, -4.0) * equatorial * exp(0.8 * streamers * (1.0 - 0.55 / radius));
  return own.corona * (close + far + 0.03 / (radius * radius));
}

// The glare of a sun that is too small to show a face: a hot core, a wide glow and fine rays. Lengths are in the
// sight's radii.
float glare_at(vec2 point, float size) {
  float radii = length(point) / size;
  float rays = noise_around(turns_of(point), 40.0, 0.0, 95).x * resolved(length(point) / 7.0) +
               0.6 * noise_around(turns_of(point), 130.0, 0.0, 96).x * resolved(length(point) / 22.0);
  return own.corona * (3.0 / (1.0 + square(radii * radii)) + 0.5 * exp(0.2 * rays) / (1.0 + radii * radii));
}
