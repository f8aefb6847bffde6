// What sprite.vert hands to a fragment. Lengths are in pixels.

flat in vec4 place;  // xy: centre; zw: from the centre to one end.
flat in vec4 color;
flat in vec4 shape;  // x: half the width; the rest is the fragment shader's own.

out vec4 light;

vec2 from_centre() { return gl_FragCoord.xy - place.xy; }
