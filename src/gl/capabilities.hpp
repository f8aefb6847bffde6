#pragma once

#include <string>

namespace sky::gl {

/// What the driver is and what it can do. Every choice that depends on the driver is made from this.
struct Capabilities {
  std::string renderer;  ///< The driver's name, to show to the user.
  std::string version{};
  /// The driver draws on the CPU, as Mesa's llvmpipe does. Shaders are then slow and reading a texture back
  /// is cheap, so stars and compositing are faster in the SIMD code of render/cpu. It is never set in a
  /// browser, whatever draws for that: there the pixels lie in another process, and we have one context and
  /// one thread.
  bool software = false;
  /// The context is OpenGL ES 3.0, as WebGL 2 is, and not OpenGL 3.3.
  bool es = false;
  // What can be done with textures of full floats. Where one of these is missing, half floats stand in.
  bool draws_floats = true;
  bool filters_floats = true;
  bool blends_floats = true;
  /// Whether timer queries can be trusted. A software renderer's cannot, so PassTimer waits for it instead.
  bool timer_queries = false;
  /// The driver builds programs on threads of its own, and can be asked whether one is done.
  bool parallel_compile = false;
  int largest_texture = 0;  ///< The longest side, in texels.

  // Extensions through which a host program may have set state that StateGuard must put back.
  bool separate_shader_objects = false;
  bool clip_control = false;
  bool viewport_array = false;
  bool draw_buffers_blend = false;
};

enum class Api { kOpenGl, kOpenGlEs };

/// Loads the GL functions for the current context. Throws Failure unless that offers OpenGL 3.3, or OpenGL
/// ES 3.0.
void load(void* (*loader)(const char*), Api api = Api::kOpenGl);

/// The capabilities of the context that was loaded last. The driver is asked once, at the first call.
const Capabilities& capabilities();

}  // namespace sky::gl
