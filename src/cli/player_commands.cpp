// The commands `desktop` and `screensaver`.
#include <fmt/format.h>

#include <charconv>
#include <thread>

#include "cli/commands.hpp"
#include "cli/flags.hpp"
#include "cli/terminal.hpp"
#include "formats/values.hpp"
#include "live/registration.hpp"
#include "live/renewed_still.hpp"
#include "platform/live/desktop.hpp"
#include "platform/process.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

PlayerSettings player_settings_from(const Arguments& arguments, const Scene& scene, PlayerSettings settings) {
  if (arguments.drift) settings.motion = LiveMotion::kDrift;
  if (arguments.turn) settings.motion = LiveMotion::kTurn;
  if (arguments.autopilot) settings.motion = LiveMotion::kAutopilot;
  if (arguments.still) settings.motion = LiveMotion::kStill;
  if (settings.motion == LiveMotion::kAutopilot && !has_sights(scene)) throw InputError(kNoSights);
  read_flag("--speed", arguments.speed, [&](const std::string& text) {
    settings.speed = parse_number(text, {0.05, 20});
  });
  read_flag("--max-fps", arguments.max_fps, [&](const std::string& text) {
    settings.max_fps = parse_number(text, {0.1, 240});
  });
  read_flag("--cpu", arguments.processor, [&](const std::string& text) {
    settings.share_of_core = parse_number(text.substr(0, text.find('%')), {0.5, 1600}) / 100;
  });
  read_choice("--on-battery", arguments.on_battery, settings.on_battery, {"slow", "rest", "run"});
  return settings;
}

/// The flags that start it again as it is now.
std::vector<std::string> flags_for_login(const Arguments& arguments, const PlayerSettings& settings,
                                         double minutes) {
  std::vector<std::string> flags{
      kLiveMotionFlags[size_t(settings.motion)],
      fmt::format("--speed {} --max-fps {} --cpu {:g} --every {} --on-battery {}", settings.speed,
                  settings.max_fps, 100 * settings.share_of_core, minutes,
                  std::array{"slow", "rest", "run"}[size_t(settings.on_battery)])};
  if (arguments.as_stills) flags.emplace_back("--as-stills");
  if (arguments.over_icons) flags.emplace_back("--over-icons");
  return flags;
}

void stop_desktop() {
  const bool started_at_login = stop_starting_at_login();
  const bool was_running = WallpaperLine::ask(WallpaperLine::Request::kStop).has_value();
  if (!BackgroundSetting::restore() && !was_running && !started_at_login)
    warn(Warnings{"no live wallpaper is running"});
}

/// In decimal, or in hexadecimal after "0x".
uint64_t window_id_from(std::string_view text) {
  text = trim(text);
  const bool is_hex = text.starts_with("0x") || text.starts_with("0X");
  uint64_t id = 0;
  const auto [end, error] =
      std::from_chars(text.data() + (is_hex ? 2 : 0), text.data() + text.size(), id, is_hex ? 16 : 10);
  if (error != std::errc() || end != text.data() + text.size())
    throw InputError("expected a number, such as 0x1a00007");
  return id;
}

}  // namespace

void run_desktop(const Arguments& arguments) {
  using namespace std::chrono_literals;
  if (arguments.stop) return stop_desktop();
  if (arguments.status) {
    const std::optional<std::string> status = WallpaperLine::ask(WallpaperLine::Request::kStatus);
    if (!status) throw Failure("no live wallpaper is running");
    return print(*status);
  }
  if (arguments.detach) detach_process();
  const Scene scene = scene_from(arguments).scene;
  const PlayerSettings settings = player_settings_from(arguments, scene, {});
  double minutes = 15;
  read_flag("--every", arguments.every, [&](const std::string& text) {
    minutes = parse_number(text, {0.01, 1440});
  });

  const Interruption interruption;
  WallpaperLine line;
  const DesktopStage desktop = open_desktop_stage(arguments.as_stills, arguments.over_icons);
  if (arguments.at_login) start_at_login(scene, flags_for_login(arguments, settings, minutes));
  if (desktop.stage) {
    Player player(*desktop.stage, scene, settings);
    while (!Interruption::happened() && line.answer([&] { return player.status(); })) {
      const auto pause = player.run_once();
      if (!pause) return;
      detached_is_ready();
      std::this_thread::sleep_for(*pause);
    }
    return;
  }
  RenewedStill still(scene, settings, minutes * 1min, desktop.screens);
  warn(Warnings{(desktop.why_not.empty() ? "" : desktop.why_not + ", so ") + still.explanation()});
  detached_is_ready();
  while (!Interruption::happened() && line.answer([&] { return still.status(); })) {
    still.run_once();
    std::this_thread::sleep_for(500ms);
  }
}

void run_screensaver(const Arguments& given) {
  if (given.register_screensaver) return register_with_xscreensaver();
  Arguments arguments = given;
  std::error_code ignored;
  const bool is_chosen = !given.scene && std::filesystem::exists(screensaver_scene_file(), ignored);
  if (is_chosen) arguments.scene = to_text(screensaver_scene_file());
  const Scene scene = scene_from(arguments).scene;
  // A view that the user has chosen is worth staying at.
  const bool flies = has_sights(scene) && !is_chosen && !scene.camera.used();
  const PlayerSettings settings =
      player_settings_from(arguments, scene,
                           {.motion = flies ? LiveMotion::kAutopilot : LiveMotion::kDrift,
                            .max_fps = 30,
                            .share_of_core = 1,
                            .is_screensaver = true});

  std::optional<uint64_t> host;
  if (const char* variable = std::getenv("XSCREENSAVER_WINDOW");
      variable != nullptr && *variable != 0 && !given.window_id)
    read_flag("XSCREENSAVER_WINDOW", variable, [&](const std::string& text) { host = window_id_from(text); });
  read_flag("--window-id", given.window_id, [&](const std::string& text) { host = window_id_from(text); });

  const Interruption interruption;
  const std::unique_ptr<Stage> stage = host ? hosted_stage(*host) : full_screen_stage();
  Player player(*stage, scene, settings);
  while (const auto pause = Interruption::happened() ? std::nullopt : player.run_once())
    std::this_thread::sleep_for(*pause);
}

}  // namespace sky
