#pragma once

#include "formats/scene_source.hpp"

namespace sky {

struct Launch {
  LoadedScene start;
  std::optional<glm::ivec2> window_size{};
  std::optional<Path> screenshot_folder{};
  bool panels = true;
  bool offer_recovery = false;
  /// Flags have changed the scene or its view, so the last view must not take its place unasked.
  bool is_adjusted = false;
  /// The scene is a preset at its own view, so its subject may be moved clear of the side panel.
  bool is_preset = false;
  bool full_screen = false;
  bool drift = false;
  bool autopilot = false;
  bool hide_pointer = false;
  /// These two stand in for the settings, and are not stored.
  std::optional<int> max_fps{};
  std::optional<double> drift_speed{};
};

/// Opens the window and returns when it is closed. Throws Failure if there is no display or no OpenGL.
void run_viewer(const Launch& launch);

}  // namespace sky
