#pragma once

#include <map>
#include "formats/files.hpp"
#include "scene/live_motion.hpp"
#include "scene/parameter.hpp"

namespace sky {

/// The user's settings, which apply to every scene.
struct Preferences {
  enum class Quality { kAuto, kFull, kHigh, kMedium, kLow };

  static constexpr Range kMaxFps{1, 1000, "fps", Scale::kLog};
  static constexpr Range kDriftSpeed{0.05, 20, "×", Scale::kLog};

  Quality quality = Quality::kAuto;
  int max_fps = 1000;
  double drift_speed = 1;
  double shutter = 0;
  double interface_scale = 1;
  bool show_hint = true;
  bool labels = false;
  LiveMotion live_wallpaper = LiveMotion::kDrift;
  bool wallpaper_at_login = false;
  std::vector<Path> recent{};  ///< The newest first.

  /// The window as it was left. The size is that from before it was maximised, and is 0 if there is none yet.
  struct Window {
    glm::ivec2 size{0};
    bool maximised = false;
    bool operator==(const Window&) const = default;
  };
  Window window{};

  /// The Export panel's choices, as the text that a user would type into each row.
  std::map<std::string, std::string> exporting{};

  bool operator==(const Preferences&) const = default;
  void declare(Parameters& parameters);
  void remember(const Path& file);

  /// Never throws. A setting that is missing or invalid in the file takes its default.
  static Preferences load(const Path& file);
  /// Applies to the file what changed since `before`, so that two running viewers keep each other's changes.
  void store(const Path& file, Preferences before) const;
};

}  // namespace sky
