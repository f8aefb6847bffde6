// A landform's shader either BAKES a level of the clipmap, or shades the ground of a picture.

#include "landing/clipmap.glsl"

#ifdef BAKES
#include "landing/bake.glsl"
#else
#include "landing/ground.glsl"
#endif
