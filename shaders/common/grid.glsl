// The texels that are drawn on. See Grid in render/shot.hpp.
struct Grid {
  vec2 first;
  float step;
  vec2 right;  // The direction of a row, along the sky's axes.
};
uniform Grid grid;

// Where this fragment lies, in view heights from the centre, along the sky's axes.
vec2 screen_point() {
  vec2 along_grid = (gl_FragCoord.xy + grid.first) * grid.step;
  return along_grid.x * grid.right + along_grid.y * vec2(-grid.right.y, grid.right.x);
}

#ifdef SPHERE
#include "sphere/ray.glsl"
#endif
