// A landform's shader either BAKES a level of the clipmap, or draws the picture.

#include "landing/clipmap.glsl"

#ifdef BAKES
#include "landing/bake.glsl"
#else
#include "landing/picture.glsl"
#endif
