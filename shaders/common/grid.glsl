// Where this fragment lies on screen, in view heights from the centre. See Grid in render/shot.hpp.
uniform vec3 grid;

vec2 screen_point() { return (gl_FragCoord.xy + grid.xy) * grid.z; }
