// Passes a sight's values on to its fragment shader. They come as three matrices, of which only the first VECTORS
// columns are fed, because GLSL ES has no arrays among the inputs of a vertex shader.

flat out vec4 values[VECTORS];

void pass_on_values(mat4 first, mat4 second, mat4 third) {
  for (int index = 0; index < VECTORS; ++index)
    values[index] = index < 4 ? first[index & 3] : index < 8 ? second[index & 3] : third[index & 3];
}
