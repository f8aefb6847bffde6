#pragma once

#include "editor/workspace.hpp"
#include "ui/export/export_queue.hpp"
#include "ui/widgets/file_picker.hpp"
#include "ui/widgets/thumbnail_cache.hpp"

namespace sky::ui {

/// How the viewer hands a scene to the live wallpaper and the screensaver. What a system lacks is empty. Each
/// returns a sentence for the user, may take seconds, and may throw.
struct LiveServices {
  std::function<bool()> wallpaper_runs{};
  std::function<std::string(const Scene&, LiveMotion, bool at_login)> start_wallpaper{};
  std::function<std::string()> stop_wallpaper{};
  std::function<std::string(const Scene&)> set_screensaver{};
};

/// What the panels need of the system around the window.
struct DesktopServices {
  std::function<glm::ivec2()> screen_size;
  std::function<void(const Path&)> show_folder;
  ExportQueue::WallpaperSetter set_wallpaper;
  std::function<std::string()> system_name;
  std::function<std::vector<Screen>()> screens;
  LiveServices live{};
  std::string link_prefix{};  ///< What makes a link into a web address, where the viewer has one.
  bool touch = false;         ///< The screen is mainly worked with fingers.
};

/// What every panel may use.
struct Context {
  Workspace& workspace;
  OffscreenRenderer& offscreen;
  ExportQueue& exports;
  FilePicker& picker;
  Fonts& fonts;
  DesktopServices desktop;
  ThumbnailCache thumbnails{offscreen, workspace.notices};
  bool wallpaper_runs = false;
};

}  // namespace sky::ui
