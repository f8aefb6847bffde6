#version 330 core
// Resamples a sheet as it is seen through the lenses of black holes. See SheetBender in
// render/lensing/sheet_bender.hpp. The first texture maps each texel to its source, and the other two hold the sources
// of primary and of secondary images. A texture's first two extra numbers turn view heights into its coordinates.
#include "common/fields.glsl"

out vec4 result;

#define SOURCE(index, by) texture(fields[index], HALF_OF(mapped_pairs[index / 2], index) + by * extras[index].xy)

void main() {
  vec3 source = FIELD(0).xyz;
  vec4 primary = SOURCE(1, source.xy), secondary = SOURCE(2, source.xy);
  result = source.z < 0.5 ? primary : secondary;
}
