// A body as a camera sees it. See BodyDrawing in render/visiting/body_drawing.hpp.
//
// A body's shader paints it as it looks from very far along z. Any one ray of a camera sees just that too, with other
// axes. So each texel gives `paint` the point at which its ray passes the body, and sets `from_ray` to the ray's axes.
// Lengths are in the sight's radii, and directions have the axes of its values.
#include "visiting/map_projection.glsl"
#include "visiting/picture.glsl"

uniform int purpose;  // kDrawsPicture, or another such constant.
uniform vec3 eye;
uniform vec3 across;        // The x axis of the ray through the body's centre.
uniform float solid;        // The radius of its surface.
uniform float fovea;        // Of the map that is drawn.
uniform float perspective;  // From 0 to 1. What a camera sees and the flat view does not fades in with it.
uniform float landed;       // From 0 to 1: how far a landscape, with air of its own, is drawn over it.
uniform float night_gain;   // How far the eye has adapted to the dark.

vec3 ray;
mat3 from_ray;
float map_alpha = 0.0;             // `paint` may set what a surface map holds beside the light,
vec3 air_transmittance = vec3(1);  // and how the air colours a sun that shines through it.

// The axes of a ray. They are those of the ray through the centre, carried over by the least turn.
mat3 axes_of(vec3 own_ray) {
  vec3 inward = -safe_normalize(eye);
  vec3 x = across - (inward + own_ray) * dot(across, own_ray) / max(1.0 + dot(inward, own_ray), 1e-4);
  return mat3(x, cross(x, own_ray), -own_ray);
}

vec2 find_point() {
  if (purpose == kDrawsSurfaceMap) {
    vec4 found = from_surface_map(place_in_picture(), fovea);
    ray = -(picture_axes * found.xyz);
    vec3 x = safe_normalize(cross(ray, vec3(0.48, 0.6, 0.64)));
    from_ray = mat3(x, cross(x, ray), -ray);
    texel = solid * found.w * texel_angle;
    return vec2(0);
  }
  ray = purpose == kDrawsSurroundingsMap ? -safe_normalize(eye) : own_ray();
  from_ray = axes_of(ray);
  if (purpose == kDrawsSurroundingsMap) {
    vec3 found = from_surroundings_map(place_in_picture(), fovea);
    texel = found.z * texel_angle;
    return safe_normalize(found.xy) * max(length(found.xy), solid + 0.6 * texel);
  }
  float ahead = -dot(eye, ray), distance_ = length(eye);
  vec2 point = ((eye + ahead * ray) * from_ray).xy;
  texel = texel_angle * max(ahead - safe_sqrt(solid * solid - dot(point, point)), distance_ - solid);
  // A ray that leads away from the body sees only what lies farther out than the eye.
  return ahead > 0.0 ? point : safe_normalize(point) * distance_ * (1.0 + 9.0 * ahead * ahead / dot(eye, eye));
}

vec4 finished(vec4 painted) {
  if (purpose == kDrawsSurfaceMap) return vec4(painted.rgb, map_alpha);
  if (purpose == kDrawsSurroundingsMap) return painted;
  painted *= presence_and_salt.x;
  // A shadow is drawn on white, from which this takes what the air absorbs.
  if (purpose == kDrawsShadow) painted.rgb = (air_transmittance - 1.0) * (1.0 - painted.a);
  return vec4(painted.rgb, 1.0 - painted.a);
}
