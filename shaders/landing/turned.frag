#version 330 core
// A landscape after the camera has turned on the spot: the earlier picture, and what has come into view since.

#include "visiting/earlier_picture.glsl"
#include "visiting/picture.glsl"

uniform sampler2D earlier_picture, newly_seen;
uniform vec4 to_newly_seen;  // The scale and the offset from a texel's place to those texture coordinates.

out vec4 field;

void main() {
  vec3 earlier = in_earlier_picture(own_ray());
  field = mix(textureLod(newly_seen, gl_FragCoord.xy * to_newly_seen.xy + to_newly_seen.zw, 0.0),
              textureLod(earlier_picture, clamp(earlier.xy, 0.0, 1.0), 0.0),
              smoothstep(0.1 * kTurnedOverlap, 0.6 * kTurnedOverlap, earlier.z));
}
