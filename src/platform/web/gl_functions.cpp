#include "platform/gl_functions.hpp"

#include <emscripten/html5.h>

namespace sky {

/// Emscripten's usual search answers some names of WebGL 2 with an extension of WebGL 1, which is then
/// missing.
void* find_gl_function(const char* name) {
  void* found = emscripten_webgl2_get_proc_address(name);
  return found != nullptr ? found : emscripten_webgl1_get_proc_address(name);
}

}  // namespace sky
