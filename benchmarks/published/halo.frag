#version 330 core
// Rye Terrell's halo star or sun, over the picture so far.
uniform sampler2D source;
uniform vec2 size;
uniform vec4 star;  // xy: centre; z: core radius; w: falloff.
out vec4 result;

void main() {
  float left = exp(-star.w * max(length(gl_FragCoord.xy / size.x - star.xy) - star.z, 0.0));
  result = vec4(texture(source, gl_FragCoord.xy / size).rgb + left * mix(vec3(1.0, 0.5, 0.2), vec3(1), left), 1.0);
}
