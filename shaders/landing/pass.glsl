// What each pass of a landscape's picture starts with. See LandPainter in render/landing/land_painter.hpp.
//
// A software renderer runs both sides of every branch, and the body of a loop once more than it needs to. So each kind
// of pixel has a pass of its own, which is drawn only around those, and most loops test their ends last.

#include "visiting/picture.glsl"

#include "landing/march.glsl"

uniform vec2 piece_corner;  // Where the earlier passes' textures begin in the framebuffer.
// For each texel, the distance and the cover of the ground that ends its ray, and those of a crest that it grazes.
// The first is negative for a texel that is left out.
uniform sampler2D hits;
uniform int leg;  // kSkyLeg, kGroundLeg or kCrestLeg.

vec4 own_texel(sampler2D earlier) { return texelFetch(earlier, ivec2(gl_FragCoord.xy - piece_corner), 0); }

// The distance at which this leg ends, and its share of the texel.
vec2 own_leg() {
  vec4 hit = own_texel(hits);
  if (hit.x < 0.0) return vec2(1, 0);
  return leg == kCrestLeg    ? hit.zw
         : leg == kGroundLeg ? vec2(hit.x, hit.y * (1.0 - hit.w))
                             : vec2(1e5, (1.0 - hit.y) * (1.0 - hit.w));
}

// The alpha of the shaded ground holds the share of the first light that reaches it, and how far it is a liquid.
float packed_shares(float lit, float liquid) { return 0.99 * lit + floor(63.0 * liquid + 0.5); }
float lit_share(float alpha) { return fract(alpha) / 0.99; }
float liquid_share(float alpha) { return floor(alpha) / 63.0; }
