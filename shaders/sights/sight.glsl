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

#include "sights/math.glsl"
#include "sights/noise.glsl"
