#pragma once

#include <string>

namespace sky::gl {

/// What the driver is and what it can do. Every choice that depends on the driver is made from this.
struct Capabilities {
  std::string renderer;  ///< Its name, for people.
  /// It draws on the processor, as Mesa's llvmpipe does. Shaders are then slow and reading a texture back is
  /// cheap, so the stars and the last pass are faster in our own vector code.
  bool software = false;
  /// Whether it can time its own work. A software renderer's times mean nothing, so it is waited for instead.
  bool timer_queries = false;
  int largest_texture = 0;  ///< The longest side, in texels.

  // Extensions through which a host program may have set state that StateGuard must put back.
  bool separate_shader_objects = false;
  bool clip_control = false;
  bool viewport_array = false;
  bool draw_buffers_blend = false;
};

/// Loads the GL functions for the current context. Throws Failure unless that offers OpenGL 3.3.
void load(void* (*loader)(const char*));

/// Those of the context that was loaded last. The driver is asked once, at the first call.
const Capabilities& capabilities();

}  // namespace sky::gl
