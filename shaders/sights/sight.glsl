// What every sight's shader starts with. It must then define `paint`. SightKind::paint names the members of `own`.
#include "common/cell.glsl"

flat in vec4 frame;
flat in vec4 values[VECTORS];
flat in vec2 presence_and_salt;
#if MORE_VECTORS > 0
uniform vec4 more_values[MORE_VECTORS];
#endif

out vec4 light_and_transmittance;

struct Own {
  OWN_MEMBERS
};

Own own;
float texel;  // Its width, in the sight's radii.

// Light, and in alpha how much it hides. The point is in radii, along the sight's axis and across it.
vec4 paint(vec2 point);

#ifdef PERSPECTIVE
#include "visiting/ray.glsl"
#else
// From the axes in which `paint` gets its point to those of the sight's values. In the flat sky they are the same.
const mat3 from_ray = mat3(1);
const float perspective = 0.0, night_gain = 1.0;
#endif
vec3 to_viewer() { return from_ray[2]; }

#if defined(SPHERE)
#include "sphere/ray.glsl"
flat in vec3 tangent_right;
flat in vec2 outline;

vec2 find_point() {
  texel = frame.w / texels_a_radian;
  vec2 point = place_on_tangent(frame.xyz, tangent_right) * frame.w;
  if (any(greaterThan(abs(point), outline))) discard;
  return point;
}
#elif !defined(PERSPECTIVE)
vec2 find_point() {
  texel = length(frame.zw);
  vec2 offset = gl_FragCoord.xy - frame.xy;
  return vec2(dot(offset, frame.zw), dot(offset, vec2(-frame.w, frame.z)));
}
#endif

// See ShaderValues::add_color.
vec3 unpacked_color(float number) {
  vec3 root = vec3((uvec3(number) >> uvec3(16, 8, 0)) & 255u) / 255.0;
  return root * root;
}

#ifdef FLAT_MAP
vec4 flat_map();

void main() {
  own = OWN;
  light_and_transmittance = flat_map();
}
#elif defined(PERSPECTIVE)
void main() {
  own = OWN;
  light_and_transmittance = finished(finite(paint(find_point())));
}
#else
void main() {
  own = OWN;
  vec4 painted = finite(paint(find_point())) * presence_and_salt.x;
  light_and_transmittance = vec4(painted.rgb, 1.0 - painted.a);
}
#endif

const float kTurn = 6.283;  // In radians.

// The cosine and sine of an angle in turns, good to 0.001, and the same on every GPU.
vec2 direction(float turns) {
  vec2 ramp = 4.0 * abs(fract(turns - vec2(0.0, 0.25)) - 0.5) - 1.0;
  vec2 squared = ramp * ramp;
  return ramp * (1.5706268 + squared * (-0.6432292 + squared * 0.0726024));
}

vec2 turned(vec2 point, vec2 by) { return point.x * by + point.y * vec2(-by.y, by.x); }
float turns_of(vec2 point) { return safe_atan(point.y, point.x) * 0.15915494; }
float square(float value) { return value * value; }
float bell(float value) { return exp(-value * value); }
float sum_of(vec4 parts) { return dot(parts, vec4(1)); }

#include "sights/noise.glsl"
