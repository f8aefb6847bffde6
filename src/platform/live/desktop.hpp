// What a live wallpaper needs of the desktop around it. Only Linux has one: see linux/ and elsewhere/.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "formats/files.hpp"
#include "platform/live/stage.hpp"

namespace sky {

/// A stage behind all windows and icons, or else the reason why there is none.
struct DesktopStage {
  std::unique_ptr<Stage> stage{};
  std::string why_not{};          ///< A clause, such as "this desktop has no layer shell".
  std::vector<Screen> screens{};  ///< If there is no stage.
};

bool has_live_wallpaper();
/// Throws Failure if there is no desktop at all.
DesktopStage open_desktop_stage(bool wants_stills, bool over_icons);

/// SDL's video must have been started.
std::vector<Screen> screens_of_desktop();
bool is_on_battery();
/// Whether the session is locked, or another user's is on the screen.
bool is_session_away();

/// Makes sure that a desktop has one live wallpaper, and lets other runs of the program talk to it. It leaves
/// no file.
class WallpaperLine {
 public:
  enum class Request : char { kStatus = '?', kStop = 'q' };

  /// Stops the wallpaper that is running, if any, and takes its place. Throws Failure.
  WallpaperLine();
  ~WallpaperLine();  // NOLINT(performance-trivially-destructible): on Linux it closes the socket.
  WallpaperLine(const WallpaperLine&) = delete;
  WallpaperLine& operator=(const WallpaperLine&) = delete;

  /// Answers those who are waiting. Returns false if one has asked it to stop.
  bool answer(const std::function<std::string()>& status);

  static bool is_running();
  /// Empty if none is running. A request to stop returns once the wallpaper has gone.
  static std::optional<std::string> ask(Request request);

 private:
  int socket_ = -1;
  int stopped_by_ = -1;
};

/// Call it before any thread starts. The program goes on as a new process that has no terminal. The old one
/// repeats what that says on standard error until `detached_is_ready`, and then exits, with the new one's
/// status if it failed.
void detach_process();
void detached_is_ready();

Path own_program();

}  // namespace sky
