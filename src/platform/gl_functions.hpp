#pragma once

namespace sky {

/// The GL function of this name for the current context, or null.
void* find_gl_function(const char* name);

}  // namespace sky
