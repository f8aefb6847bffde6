// The texels that are drawn on. See Grid in render/shot.hpp.
struct Grid {
  vec2 first;
  float step;
};
uniform Grid grid;

// Where this fragment lies on screen, in view heights from the centre.
vec2 screen_point() { return (gl_FragCoord.xy + grid.first) * grid.step; }

#ifdef SPHERE
#include "sphere/ray.glsl"
#endif
