#include "platform/gl_functions.hpp"

#include <SDL.h>

namespace sky {

void* find_gl_function(const char* name) { return SDL_GL_GetProcAddress(name); }

}  // namespace sky
