// Where each texel of a camera's picture looks. See EyeProjection in render/visiting/projection.hpp.
uniform mat3 picture_axes;   // Right, up and ahead.
uniform vec2 picture_first;  // The place of the texel at the framebuffer's corner, in texels.
uniform float texel_angle;   // In the middle of the picture.
uniform bool reads_rays;     // The picture is a panorama or a face of a cube, and has a RayMap.
uniform sampler2D rays;

vec2 place_in_picture() { return (gl_FragCoord.xy + picture_first) * texel_angle; }

vec3 own_ray() {
  if (reads_rays) return picture_axes * texelFetch(rays, ivec2(gl_FragCoord.xy), 0).xyz;
  return picture_axes * safe_normalize(vec3(place_in_picture(), 1));
}
