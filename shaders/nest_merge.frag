#version 330 core
// Adds up cached slices of Star Nest, front to back. SLICES lists SLICE(index) for each.

const int kGroup = 12;
uniform sampler2D caches[kGroup];
uniform vec4 mappings[kGroup];
uniform vec4 tints[kGroup];
uniform vec4 shadows[kGroup];

out vec4 sum;  // Alpha is what dark matter hides of the slices behind.

void add(int slice, float cubed) {
#ifdef DARK_MATTER
  sum.a += (1.0 - sum.a) * shadows[slice].y * max(shadows[slice].x - 0.001 * pow(cubed + 1e-6, 2.0 / 3.0), 0.0);
#endif
  sum.rgb += (1.0 - sum.a) * (tints[slice].rgb * cubed + tints[slice].a);
}

#define SLICE(index) add(index, texture(caches[index], gl_FragCoord.xy * mappings[index].xy + mappings[index].zw).r);

void main() {
  sum = vec4(0);
#ifdef SLICES
  SLICES
#endif
}
