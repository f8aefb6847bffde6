#pragma once

namespace sky {

/// What is known of a request to the desktop to show a wallpaper.
enum class WallpaperAnswer {
  kSet,
  kUnconfirmed,  ///< The answer was yes, but on this desktop that does not mean that anything has changed.
  kCancelled,    ///< By the user, in the desktop's dialog.
  kRefused,
  kNone,
};

}  // namespace sky
