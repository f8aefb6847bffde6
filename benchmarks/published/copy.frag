#version 330 core
uniform sampler2D source;
uniform vec2 size;
out vec4 result;

void main() { result = texture(source, gl_FragCoord.xy / size); }
