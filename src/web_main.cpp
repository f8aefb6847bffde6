// The edge of the program in a browser. The page owns the loop and calls a WebViewer; see web/main.js.
#include <SDL.h>
#include <emscripten/bind.h>
#include <fmt/format.h>
#include <imgui.h>

#include <charconv>

#include "app/viewer.hpp"
#include "editor/exchange.hpp"
#include "editor/restoring.hpp"
#include "editor/travel.hpp"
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

/// Browsers limit the length of an address. That of a longer scene names the recovery copy that holds it, and
/// then has a link to the view alone.
struct StoredAddress {
  static constexpr std::string_view kMark = "stored-";
  static constexpr size_t kLongestLink = 200'000, kDigits = 16;

  WorkId id;
  TimedView at;

  /// Empty if it is some other kind of address. Throws InputError if it is damaged.
  static std::optional<StoredAddress> read(std::string_view text) {
    if (!text.starts_with(kMark)) return std::nullopt;
    StoredAddress address{{}, TimedView::of(read_link(text))};
    text.remove_prefix(kMark.size());
    for (uint64_t* number : {&address.id.hash, &address.id.bytes}) {
      const std::string_view digits = text.substr(0, kDigits);
      std::from_chars(digits.data(), digits.data() + digits.size(), *number, 16);
      text.remove_prefix(digits.size());
    }
    return address;
  }

  std::string text() const {
    Scene empty;
    at.put_in(empty);
    return fmt::format("{}{:016x}{:016x}/{}", kMark, id.hash, id.bytes, write_link(empty));
  }
};

/// No exception may reach JavaScript, so each method that can fail returns the error's text, or "".
class WebViewer {
 public:
  /// `options` has the members of `launchOptions` in web/main.js. If the scene cannot be read, the usual one
  /// opens.
  std::string start(const std::string& name, const val& options) {
    tasks::use_threads(false);
    Launch launch{{load_preset("odyssey"), std::nullopt}};
    std::string error = attempt([&] {
      if (!name.empty() && !StoredAddress::read(name)) launch.start.scene = scene_named(name);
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
    std::string failure = attempt([&] {
      viewer_.emplace(launch);
      viewer_->workspace().observer.playback.paused = options["paused"].as<bool>();
    });
    if (!failure.empty()) return failure;
    if (!error.empty() || !has_link(name) || !launch.panels) return error;
    return attempt([&] { take_up_work(name, launch.start.scene); });
  }

  bool is_running() const { return viewer_.has_value(); }

  /// Does what is due, and returns the state of the viewer: `wait` is the number of milliseconds until the
  /// next call, unless there is input. With `answers_input`, it first handles all the input there is.
  val run(bool answers_input) {
    val state = val::object();
    state.set("error", attempt([&] { answers_input ? answer_input() : run_until_drawn(); }));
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

  /// What follows the # of the view's address. While time runs it keeps the time at which the view came to
  /// rest, or it would never stop changing.
  std::string link() {
    Workspace& workspace = viewer_->workspace();
    Scene scene = without_own_bookmarks(workspace.observer.playback.runs() ? workspace.observer.at_last_rest()
                                                                           : workspace.observer.shown());
    if (linked_ != scene) {
      link_ = address_of(scene);
      linked_ = std::move(scene);
    }
    return link_;
  }

  std::string go_to(const std::string& name) {
    viewer_->wake();
    return attempt([&] {
      if (const std::optional<StoredAddress> stored = StoredAddress::read(name)) {
        resume(*stored);
      } else {
        const Scene scene = scene_named(name);
        sky::go_to(viewer_->workspace(), scene);
        if (!scene.bookmarks.empty()) sky::adopt_bookmarks(viewer_->workspace());
      }
      opening_ = viewer_->workspace().document.opening();
    });
  }

  void store_now() { viewer_->workspace().store_now(); }
  bool is_over_panel() const { return viewer_ && ImGui::GetIO().WantCaptureMouse; }

  void wake() { viewer_->wake(); }
  void drop_file(const std::string& path) {
    viewer_->wake();
    sky::open_dropped(viewer_->workspace(), to_path(path));
  }

  /// Text goes into the field that is being typed in, and otherwise to the viewer, as a link or a scene.
  void paste(const std::string& text) {
    viewer_->wake();
    if (ImGui::GetIO().WantTextInput) return ImGui::GetIO().AddInputCharactersUTF8(text.c_str());
    sky::paste(viewer_->workspace(), text);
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

  void resume(const StoredAddress& address) {
    if (!sky::resume(viewer_->workspace(), address.id, address.at, false))
      throw InputError("it was too large for an address, and this browser has no copy of it");
  }

  /// After a reload, the address describes work that is still unsaved. It is opened as that work, and not as
  /// a second copy.
  void take_up_work(const std::string& name, const Scene& linked) {
    Workspace& workspace = viewer_->workspace();
    if (const std::optional<StoredAddress> stored = StoredAddress::read(name)) return resume(*stored);
    if (without_own_bookmarks(linked) != linked) return sky::adopt_bookmarks(workspace);
    sky::resume_copy(workspace, WorkId::of(linked), TimedView::of(linked), true);
  }

  std::string address_of(const Scene& scene) {
    const WorkId id = WorkId::of(scene);
    std::string link;
    // Only pictures make a scene so long, and they do not compress.
    if (id.bytes < 2 * StoredAddress::kLongestLink) attempt([&] { link = write_link(scene); });
    if (!link.empty() && link.size() <= StoredAddress::kLongestLink) return link;
    // Only unsaved work is sure to be kept.
    Document& document = viewer_->workspace().document;
    if (std::exchange(stored_opening_, document.opening()) != document.opening()) document.mark_unsaved();
    return StoredAddress{id, TimedView::of(scene)}.text();
  }

  void answer_input() {
    constexpr int kMostFrames = 8;
    for (int frame = 0; frame == 0 || (frame < kMostFrames && viewer_->status().has_input); ++frame)
      delay_ = viewer_->run_frame().value_or(FrameDelay());
  }

  /// A browser shows one frame for each call, but there is time in it for several steps of longer work.
  void run_until_drawn() {
    const auto interval = std::chrono::microseconds(1'000'000 / browser()->refresh_rate());
    const auto jitter = interval / 4;  // Of the browser's calls.
    const auto budget = interval * 3 / 5;
    const auto start = Clock::now();
    if (start + jitter < delay_.not_before) return;
    do {
      delay_ = viewer_->run_frame().value_or(FrameDelay());
    } while (delay_.not_before == Clock::time_point() && delay_.idle.count() == 0 &&
             Clock::now() < start + budget);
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
  std::optional<size_t> stored_opening_;  // The last scene that was too long for an address.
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
      .function("storeNow", &WebViewer::store_now)
      .function("isOverPanel", &WebViewer::is_over_panel)
      .function("wake", &WebViewer::wake)
      .function("dropFile", &WebViewer::drop_file)
      .function("paste", &WebViewer::paste)
      .function("loseContext", &WebViewer::lose_context)
      .function("restoreContext", &WebViewer::restore_context);
}
