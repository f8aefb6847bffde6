// What sprite.vert hands to a fragment. Lengths are in pixels.

flat in vec2 centre;
flat in vec2 axis;  // From the centre to the middle of one end.
flat in float half_width;
flat in vec4 color;
flat in vec3 shape;  // Each kind of sprite gives these three its own names.

out vec4 light;

#ifdef SPHERE
#include "sphere/ray.glsl"
flat in vec3 tangent_ahead;
flat in vec3 tangent_right;

// On the sphere a sprite is drawn on a box that is larger than its rectangle, so every sprite's shader must fall to
// zero outside the rectangle by itself.
vec2 from_centre() { return place_on_tangent(tangent_ahead, tangent_right) * texels_a_radian - centre; }
#else
vec2 from_centre() { return gl_FragCoord.xy - centre; }
#endif

// Falls to 0 at the circle within a square sprite.
float round_window(float squared_distance) { return max(1.0 - squared_distance / (half_width * half_width), 0.0); }
