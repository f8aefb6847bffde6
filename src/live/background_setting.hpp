#pragma once

#include "formats/files.hpp"

namespace sky {

/// Has GNOME, or a desktop that is derived from it, show a picture for as long as this exists. It goes
/// through gsettings, since the desktop portal asks the user each time, and cannot say what was there before.
class BackgroundSetting {
 public:
  /// Whether this is such a desktop.
  static bool is_known();
  /// Brings back the wallpaper that a run has left changed, as when the power was cut. Says whether there was
  /// one.
  static bool restore();

  /// The picture spans all screens. Throws Failure.
  explicit BackgroundSetting(const Path& picture);
  ~BackgroundSetting();
  BackgroundSetting(const BackgroundSetting&) = delete;
  BackgroundSetting& operator=(const BackgroundSetting&) = delete;
};

}  // namespace sky
