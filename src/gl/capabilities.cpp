#include "gl/capabilities.hpp"

#include <optional>

#include "gl/objects.hpp"
#include "world/error.hpp"

namespace sky::gl {
namespace {

std::optional<Capabilities> known_capabilities;

/// `name` lacks the prefix "GL_", as WebGL's names do.
bool has_extension(std::string_view name) {
  GLint count = 0;
  glGetIntegerv(GL_NUM_EXTENSIONS, &count);
  for (GLuint index = 0; index < GLuint(count); ++index) {
    std::string_view listed = reinterpret_cast<const char*>(glGetStringi(GL_EXTENSIONS, index));
    if (listed.starts_with("GL_")) listed.remove_prefix(3);
    if (listed == name) return true;
  }
  return false;
}

Capabilities ask_the_driver() {
  Capabilities found{.renderer = reinterpret_cast<const char*>(glGetString(GL_RENDERER))};
  found.version = reinterpret_cast<const char*>(glGetString(GL_VERSION));
  found.es = found.version.starts_with("OpenGL ES");
  found.software = !found.es && (found.renderer.find("llvmpipe") != std::string::npos ||
                                 found.renderer.find("softpipe") != std::string::npos);
  found.timer_queries = found.es ? has_extension("EXT_disjoint_timer_query_webgl2") : !found.software;
  if (found.es) {
    found.draws_floats = has_extension("EXT_color_buffer_float");
    found.filters_floats = found.draws_floats && has_extension("OES_texture_float_linear");
    found.blends_floats = found.draws_floats && has_extension("EXT_float_blend");
    if (!found.draws_floats && !has_extension("EXT_color_buffer_half_float"))
      throw Failure("this device's WebGL 2 cannot draw in floating point, which Starfield needs");
  }
  // A software renderer does most of the work at a program's first draw, so its answer means little.
  found.parallel_compile = !found.software && has_extension("KHR_parallel_shader_compile");
  glGetIntegerv(GL_MAX_TEXTURE_SIZE, &found.largest_texture);
  found.separate_shader_objects = GLAD_GL_ARB_separate_shader_objects != 0;
  found.clip_control = GLAD_GL_ARB_clip_control != 0;
  found.viewport_array = GLAD_GL_ARB_viewport_array != 0;
  found.draw_buffers_blend = GLAD_GL_ARB_draw_buffers_blend != 0;
  return found;
}

}  // namespace

void load(void* (*loader)(const char*), Api api) {
  const auto find = [](void* own, const char* name) {
    return reinterpret_cast<GLADapiproc>((*static_cast<decltype(loader)*>(own))(name));
  };
  const bool loaded = loader != nullptr &&
                      (api == Api::kOpenGlEs ? gladLoadGLES2UserPtr(find, &loader) >= GLAD_MAKE_VERSION(3, 0)
                                             : gladLoadGLUserPtr(find, &loader) >= GLAD_MAKE_VERSION(3, 3));
  if (!loaded) throw Failure("Starfield needs a current OpenGL 3.3 context");
  known_capabilities.reset();
}

const Capabilities& capabilities() {
  if (!known_capabilities) known_capabilities = ask_the_driver();
  return *known_capabilities;
}

}  // namespace sky::gl
