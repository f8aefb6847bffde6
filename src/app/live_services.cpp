#include "app/live_services.hpp"

#include "editor/words/wording.hpp"
#include "live/registration.hpp"
#include "platform/live/desktop.hpp"
#include "scene/names.hpp"
#include "storage/child_process.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Runs `starfield desktop`, and returns the last thing that it said, as a sentence.
std::string run_desktop_command(std::vector<std::string> words) {
  constexpr std::string_view kPrefix = "starfield: ";
  words.insert(words.begin(), {to_text(own_program()), "desktop"});
  ChildProcess command(words);
  const bool has_worked = command.finish();
  const std::string output = command.output();
  const size_t last = output.rfind(kPrefix);
  std::string said =
      last == kNowhere ? ""
                       : sentence(std::string(trim(std::string_view(output).substr(last + kPrefix.size()))));
  if (!has_worked) throw Failure("The live wallpaper did not answer. " + said);
  return said;
}

std::string start_live_wallpaper(const Scene& scene, LiveMotion motion, bool at_login) {
  if (motion == LiveMotion::kAutopilot && !has_sights(scene)) motion = LiveMotion::kDrift;
  std::vector<std::string> words{to_text(keep_wallpaper_scene(scene)), kLiveMotionFlags[size_t(motion)],
                                 "--detach"};
  if (at_login) words.emplace_back("--at-login");
  if (!at_login) stop_starting_at_login();
  const std::string said = run_desktop_command(words);
  return (said.empty() ? "This is now your live wallpaper." : said) +
         " The menu can stop it, and Settings has its motion.";
}

std::string set_screensaver(const Scene& scene) {
  keep_screensaver_scene(scene);
  if (!has_live_wallpaper())
    return "The screensaver now shows this. To use it, right-click starfield.scr, and choose Install.";
  return "The screensaver now shows this. To offer it to XScreenSaver, run: starfield screensaver --register";
}

}  // namespace

ui::LiveServices live_services() {
  if (!has_live_wallpaper()) return {.set_screensaver = set_screensaver};
  const auto stop = [] {
    run_desktop_command({"--stop"});
    return "The live wallpaper has stopped.";
  };
  return {WallpaperLine::is_running, start_live_wallpaper, stop, set_screensaver};
}

}  // namespace sky
