#pragma once

#include <SDL.h>

#include "editor/workspace.hpp"

namespace sky {

/// Opens files, and pastes text, that are dropped on the window.
class DropHandler {
 public:
  /// Says whether the event was part of a drop, and frees what it holds.
  bool handle(const SDL_Event& event, Workspace& workspace);

 private:
  std::string text_;  // X11 sends it a line at a time.
};

}  // namespace sky
