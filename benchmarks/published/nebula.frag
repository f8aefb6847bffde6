#version 330 core
// Rye Terrell's nebula, over the picture so far.
uniform sampler2D source;
uniform sampler2D gradients;
uniform vec2 size;
uniform vec2 offset;
uniform vec3 color;
out vec4 result;

float noise(vec2 point) {
  vec2 within = fract(point);
  vec4 slopes;
  for (int index = 0; index < 4; ++index) {
    ivec2 corner = ivec2(index & 1, index >> 1);
    vec2 gradient = 2.0 * texelFetch(gradients, (ivec2(floor(point)) + corner) & 255, 0).rg - 1.0;
    slopes[index] = dot(gradient, within - vec2(corner));
  }
  vec2 ease = within * within * within * (10.0 + within * (6.0 * within - 15.0));
  vec2 rows = mix(slopes.xz, slopes.yw, ease.x);
  return 0.5 + 0.5 * mix(rows.x, rows.y, ease.y);
}

void main() {
  vec2 point = 2.0 * gl_FragCoord.xy / size.x + offset;
  float value = 0.0;
  for (int frequency = 32; frequency >= 1; frequency /= 2) value = noise(point * float(frequency) + value);
  result = vec4(mix(texture(source, gl_FragCoord.xy / size).rgb, color, pow(value + 0.1, 4.0)), 1.0);
}
