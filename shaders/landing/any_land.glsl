// What a pass starts with if it is the same for every landform.

#include "sights/math.glsl"

#include "landing/chart.glsl"
#include "landing/lattice.glsl"

#include "landing/clipmap.glsl"
#include "landing/pass.glsl"
