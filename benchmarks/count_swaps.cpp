// Preloaded into the viewer, it writes a byte to standard error for each frame that is shown.
#include <dlfcn.h>

#include <cstdio>

// NOLINTNEXTLINE(readability-identifier-naming): the name is SDL's.
extern "C" __attribute__((visibility("default"))) void SDL_GL_SwapWindow(void* window) {
  static const auto real = reinterpret_cast<void (*)(void*)>(dlsym(RTLD_NEXT, "SDL_GL_SwapWindow"));
  real(window);
  std::fputc('.', stderr);
}
