#include "live/renewed_still.hpp"

#include <fmt/format.h>

#include "export/stills.hpp"
#include "formats/links/link.hpp"
#include "platform/live/desktop.hpp"
#include "storage/atomic_file.hpp"
#include "storage/user_folders.hpp"

namespace sky {

RenewedStill::RenewedStill(const Scene& scene, const PlayerSettings& settings,
                           std::chrono::duration<double> interval, std::vector<Screen> screens)
    : settings_(settings),
      interval_(interval),
      screens_(std::move(screens)),
      file_(state_folder() / "live" / "wallpaper.png"),
      sky_(scene, settings.motion, surveyor_) {
  if (screens_.empty()) screens_ = {{{0, 0}, Shot().size}};
  make_folder(file_.parent_path());
  renew();
  if (BackgroundSetting::is_known()) setting_.emplace(file_);
}

void RenewedStill::renew() {
  // One picture spans all screens, at the scale of the finest.
  Screen bounds = bounds_of(screens_);
  for (const Screen& screen : screens_) bounds.scale = std::max(bounds.scale, screen.scale);
  MapStore maps;
  OffscreenRenderer offscreen(shaders_, maps);
  const std::unique_ptr<Job> job = export_still(offscreen, sky_.scene(), {bounds.pixels()}, file_);
  while (!job->step()) {
  }
  renewed_at_ = std::chrono::steady_clock::now();
  ++pictures_;
}

void RenewedStill::run_once() {
  constexpr double kSecondsOfMotion = 45;  // Between two pictures.
  constexpr double kSlowingOnBattery = 4;
  const std::chrono::duration<double> waited = std::chrono::steady_clock::now() - renewed_at_;
  if (!sky_.moves() || waited < interval_) return;
  const bool on_battery = settings_.on_battery != PlayerSettings::OnBattery::kRun && is_on_battery();
  const bool spares_battery = on_battery && (settings_.on_battery == PlayerSettings::OnBattery::kRest ||
                                             waited < kSlowingOnBattery * interval_);
  if (spares_battery || is_session_away()) return;
  if (std::vector<Screen> now = screens_of_desktop(); !now.empty()) screens_ = std::move(now);
  const glm::dvec2 size = bounds_of(screens_).size;
  sky_.advance(kSecondsOfMotion * settings_.speed, INFINITY, size.x / size.y);
  renew();
}

std::string RenewedStill::explanation() const {
  const std::string what =
      sky_.moves()
          ? fmt::format("the wallpaper is a still that is renewed every {:g} minutes", interval_.count() / 60)
          : "the wallpaper is a still";
  return setting_
             ? what
             : fmt::format("{}; choose {} as the wallpaper in the desktop's settings", what, to_text(file_));
}

std::string RenewedStill::status() const {
  return fmt::format("renewing a still; screens: {}; frames drawn: {}\n{}\n", screens_.size(), pictures_,
                     write_link(sky_.scene()));
}

}  // namespace sky
