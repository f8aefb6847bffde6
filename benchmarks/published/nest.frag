#version 330 core
// Star Nest with Morgan McGuire's constants. `source` is the previous frame.
uniform sampler2D source;
uniform vec2 size;
uniform vec3 origin;
uniform float suppression;
uniform int only_slice;  // Negative for all.
out vec4 result;

void main() {
  vec3 direction = vec3((gl_FragCoord.xy - size / 2.0) / size.x, 1.0);
  vec3 color = vec3(0);
  float weight = 0.01;
  for (int slice = 0; slice < 8; ++slice) {
    float depth = 0.1 + 0.2 * float(slice);
    vec3 point = abs(1.3 - mod(origin + direction * depth / 2.0, 2.6));
    float change = 0.0;
    float before = 0.0;
    for (int round = 0; round < 17; ++round) {
      point = abs(point) / dot(point, point) - 0.5;
      change += abs(length(point) - before);
      before = length(point);
    }
    float shown = only_slice < 0 || slice == only_slice ? weight : 0.0;
    color += shown * (1.0 + 0.0018 * change * change * change * depth * vec3(1.0, depth, depth * depth));
    weight *= 0.68;
  }
  color = min(color, 1.2);
  float level = min(dot(color, vec3(1)), 0.7);
  vec2 excess = vec2(dFdx(level), dFdy(level)) * (2.0 * mod(floor(gl_FragCoord.xy), 2.0) - 1.0);
  color *= max(1.0 - suppression * max(max(excess.x, excess.y) - 0.1, 0.0), 0.3);
  result = vec4((color + texelFetch(source, ivec2(gl_FragCoord.xy), 0).rgb - 0.004) / 2.0, 1.0);
}
