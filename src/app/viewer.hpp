#pragma once

#include "formats/scene_source.hpp"

namespace sky {

struct Launch {
  LoadedScene start;
  std::optional<glm::ivec2> window_size{};
  std::optional<Path> screenshot_folder{};
  bool panels = true;
  bool offer_recovery = false;
};

/// Opens the window and returns when it is closed. Throws Failure if there is no display or no OpenGL.
void run_viewer(const Launch& launch);

}  // namespace sky
