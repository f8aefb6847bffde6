// The edge of the program in a browser. The page owns the loop and calls a WebViewer; see web/main.js.
#include <SDL.h>
#include <emscripten/bind.h>
#include <imgui.h>

#include "app/viewer.hpp"
#include "formats/links/link.hpp"
#include "storage/browser.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

using emscripten::val;
using Clock = std::chrono::steady_clock;

/// What follows the # of an address: a link, the name of a preset, or a scene to compose.
Scene scene_named(const std::string& name) {
  if (has_link(name)) return read_link(name);
  const bool composed =
      std::find(kComposedScenes.begin(), kComposedScenes.end(), name) != kComposedScenes.end();
  return composed ? load_scene(name).scene : load_preset(name);
}

/// No exception may reach JavaScript, so each method that can fail returns the error's text, or "".
class WebViewer {
 public:
  /// `options` has the members of `launchOptions` in web/main.js. If the scene cannot be read, the usual one
  /// opens.
  std::string start(const std::string& name, const val& options) {
    tasks::use_threads(false);
    Launch launch{{load_preset("cosmos"), std::nullopt}};
    std::string error = attempt([&] {
      if (!name.empty()) launch.start.scene = scene_named(name);
    });
    launch.panels = options["panels"].as<bool>();
    launch.side_panel = options["sidePanel"].as<bool>();
    launch.offer_recovery = name.empty() && launch.panels;
    launch.is_preset = !has_link(name);
    launch.touch = options["touch"].as<bool>();
    launch.drift = options["drift"].as<bool>();
    launch.autopilot = options["autopilot"].as<bool>();
    launch.link_prefix = options["linkPrefix"].as<std::string>();
    if (const auto fps = options["fps"].as<double>(); fps > 0)
      launch.max_fps = int(std::clamp(fps, Preferences::kMaxFps.min, Preferences::kMaxFps.max));
    SDL_setenv("STARFIELD_CONTROLS", options["controlsFile"].as<std::string>().c_str(), 1);
    launch.screenshot_folder = browser()->new_folder();
    const std::string failure = attempt([&] {
      viewer_.emplace(launch);
      viewer_->workspace().paused = options["paused"].as<bool>();
    });
    return failure.empty() ? error : failure;
  }

  bool is_running() const { return viewer_.has_value(); }

  /// Does what is due, and returns the state of the viewer: `wait` is the number of milliseconds until the
  /// next call, unless there is input.
  val run() {
    val state = val::object();
    state.set("error", attempt([&] { run_until_drawn(); }));
    const Viewer::Status status = viewer_->status();
    const size_t opening = viewer_->workspace().document.opening();
    const bool sets_out = status.travels && !travelled_;
    if (std::exchange(opening_, opening) != opening || sets_out) ++journeys_;
    travelled_ = status.travels;
    const std::chrono::duration<double, std::milli> held_back =
        std::max(delay_.not_before - Clock::now(), Clock::duration(0));
    state.set("wait", held_back.count() + double(delay_.idle.count()));
    state.set("settled", status.settled);
    state.set("travels", status.travels);
    state.set("journeys", journeys_);
    state.set("copied", take_copied_text());
    return state;
  }

  /// The link to the view, or "" if the scene is too large for one. While time runs it keeps the time at
  /// which the view came to rest, or it would never stop changing.
  std::string link() {
    Workspace& workspace = viewer_->workspace();
    Scene scene = workspace.scene();
    if (!workspace.clock_runs()) {
      const Scene shown = workspace.shown();
      scene.view = shown.view;
      scene.time = shown.time;
    }
    if (linked_ != scene) {
      link_.clear();
      attempt([&] { link_ = write_link(scene); });
      linked_ = std::move(scene);
    }
    return link_;
  }

  std::string go_to(const std::string& name) {
    viewer_->wake();
    return attempt([&] {
      viewer_->workspace().go_to(scene_named(name));
      opening_ = viewer_->workspace().document.opening();
    });
  }

  void wake() { viewer_->wake(); }
  void drop_file(const std::string& path) {
    viewer_->wake();
    viewer_->workspace().open_dropped(to_path(path));
  }

  /// Text goes into the field that is being typed in, and otherwise to the viewer, as a link or a scene.
  void paste(const std::string& text) {
    viewer_->wake();
    if (ImGui::GetIO().WantTextInput) return ImGui::GetIO().AddInputCharactersUTF8(text.c_str());
    viewer_->workspace().paste(text);
  }

  void lose_context() { viewer_->close_window(); }
  std::string restore_context() {
    return attempt([&] { viewer_->open_window(); });
  }

 private:
  static std::string attempt(const std::function<void()>& work) {
    try {
      work();
      return "";
    } catch (const std::bad_alloc&) {
      return "there is not enough memory";
    } catch (const std::exception& error) {
      return error.what();
    }
  }

  /// A browser shows one frame for each call, but there is time in it for several steps of longer work.
  void run_until_drawn() {
    constexpr auto kJitter = std::chrono::milliseconds(4);  // Of the browser's calls.
    constexpr auto kBudget = std::chrono::milliseconds(10);
    const auto start = Clock::now();
    if (start + kJitter < delay_.not_before) return;
    do {
      delay_ = viewer_->run_frame().value_or(FrameDelay());
    } while (delay_.not_before == Clock::time_point() && delay_.idle.count() == 0 &&
             Clock::now() < start + kBudget);
  }

  /// SDL's clipboard is only a string in memory here.
  static std::string take_copied_text() {
    const std::unique_ptr<char, void (*)(void*)> text(SDL_GetClipboardText(), SDL_free);
    if (*text != '\0') SDL_SetClipboardText("");
    return text.get();
  }

  std::optional<Viewer> viewer_;
  FrameDelay delay_;
  size_t opening_ = 0;
  bool travelled_ = false;
  int journeys_ = 0;  // How often the view has set out, or another scene has been opened.
  std::optional<Scene> linked_;
  std::string link_;
};

}  // namespace
}  // namespace sky

EMSCRIPTEN_BINDINGS(starfield) {
  using sky::WebViewer;
  emscripten::class_<WebViewer>("Viewer")
      .constructor<>()
      .function("start", &WebViewer::start)
      .function("isRunning", &WebViewer::is_running)
      .function("run", &WebViewer::run)
      .function("link", &WebViewer::link)
      .function("goTo", &WebViewer::go_to)
      .function("wake", &WebViewer::wake)
      .function("dropFile", &WebViewer::drop_file)
      .function("paste", &WebViewer::paste)
      .function("loseContext", &WebViewer::lose_context)
      .function("restoreContext", &WebViewer::restore_context);
}
