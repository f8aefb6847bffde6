// Where no program can draw behind the windows, the wallpaper is a picture that is made anew from time to
// time.
#pragma once

#include <chrono>

#include "live/background_setting.hpp"
#include "live/player.hpp"
#include "platform/gl_window.hpp"

namespace sky {

class RenewedStill {
 public:
  /// It draws the first picture, and has the desktop show it if it knows how. Destroying it undoes that.
  RenewedStill(const Scene& scene, const PlayerSettings& settings, std::chrono::duration<double> interval,
               std::vector<Screen> screens);

  /// Renews the picture if that is due, for the screens that there are by then.
  void run_once();
  /// Says that it is a still, and where that is.
  std::string explanation() const;
  std::string status() const;

 private:
  void renew();

  PlayerSettings settings_;
  std::chrono::duration<double> interval_;
  std::vector<Screen> screens_;
  Path file_;
  std::unique_ptr<GlWindow> context_ = GlWindow::headless();
  Shaders shaders_;
  GlSurveyor surveyor_{shaders_};
  LiveSky sky_;
  std::optional<BackgroundSetting> setting_;
  std::chrono::steady_clock::time_point renewed_at_;
  uint64_t pictures_ = 0;
};

}  // namespace sky
