#include "app/viewer.hpp"

#include <fmt/format.h>

#include "app/control_report.hpp"
#include "app/desktop.hpp"
#include "app/drop_handler.hpp"
#include "app/imgui_host.hpp"
#include "app/key_router.hpp"
#include "app/pointer_handler.hpp"
#include "app/sky_view.hpp"
#include "app/window_state.hpp"
#include "editor/restoring.hpp"
#include "editor/travel.hpp"
#include "formats/paths.hpp"
#include "platform/process.hpp"
#include "storage/browser.hpp"
#include "storage/user_folders.hpp"
#include "ui/interface.hpp"

namespace sky {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using ui::Command;

/// Dear ImGui needs a few frames to lay out new controls, so each input is followed by this many.
constexpr int kFramesAfterInput = 3;

}  // namespace

class Viewer::Impl {
 public:
  Impl(const Launch& launch, Workspace& workspace)
      : window_(GlWindow::on_screen(launch.window_size, workspace.preferences.window.size)),
        workspace_(workspace),
        exports_(offscreen_, workspace_.notices,
                 absolute_path(launch.screenshot_folder.value_or(pictures_folder()))),
        interface_(workspace_, offscreen_, exports_, services_for(launch), launch.panels),
        hides_pointer_(launch.hide_pointer) {
    workspace_.observer.surveyor = &offscreen_.surveyor;
    shaders_.prepare_in(window_->second_context());
    if (!launch.side_panel) interface_.hide_side_panel();
    if (!launch.window_size) window_state_.remember_size(workspace_.preferences.window.maximised);
    window_state_.update(workspace_);
    SDL_ShowWindow(window_->window());
    if (launch.full_screen) window_state_.toggle_full_screen();
    last_frame_ = last_time_step_ = Clock::now();
  }
  Impl(const Impl&) = delete;
  Impl& operator=(const Impl&) = delete;
  ~Impl() { workspace_.observer.surveyor = nullptr; }

  Status status() const {
    return {.settled = sky_.finished() && !in_motion() && frames_to_draw_ == 0 && !imgui_.has_events(),
            .travels = workspace_.observer.moves_by_itself() || pointer_.moves_the_view(),
            .has_input = imgui_.has_events()};
  }
  void wake() { frames_to_draw_ = kFramesAfterInput; }
  bool is_exporting() const { return !exports_.entries().empty(); }

  std::optional<FrameDelay> run_frame() {
    if (quitting_) return finish_screenshots();
    collect_events();
    if (Clock::now() >= next_periodic_tasks_) run_periodic_tasks();
    const bool drawing = wants_frame();
    if (drawing) draw_frame();
    if (!minimised() && sky_.can_refine() && !in_motion() && !time_step_is_due()) {
      sky_.refine();
      if (sky_.finished()) frames_to_draw_ = std::max(frames_to_draw_, 1);
    } else {
      exports_.work(drawing && !watching() ? 0ms : 30ms);
    }
    if (quitting_) return FrameDelay();
    return FrameDelay{.not_before = drawing ? next_frame_time() : Clock::time_point(), .idle = idle_time()};
  }

 private:
  ui::DesktopServices services_for(const Launch& launch) const {
    ui::DesktopServices services = desktop_services(window_->window());
    services.link_prefix = launch.link_prefix;
    services.touch = launch.touch;
    return services;
  }
  bool minimised() const {
    return (SDL_GetWindowFlags(window_->window()) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)) != 0;
  }
  bool in_motion() const {
    const bool clock_shows = workspace_.observer.playback.runs() && !interface_.viewport().sphere_camera;
    return workspace_.observer.moves_by_itself() || (clock_shows && !watching()) || interface_.plays_film();
  }
  /// Whether bodies move while the user leaves the view and the scene alone. Time then passes in steps: each
  /// waits until something would have moved far enough to see.
  bool watching() const {
    const Viewport viewport = interface_.viewport();
    return workspace_.observer.playback.runs() && workspace_.observer.playback.motion().body_speed > 0 &&
           workspace_.observer.at_rest() && !editing() && !viewport.sphere_camera && !viewport.tiled &&
           !viewport.transparent && !interface_.plays_film();
  }
  Clock::time_point next_time_step() const {
    const std::chrono::duration<double> wait(
        workspace_.observer.playback.motion().seconds_per_frame(window_->pixels().y));
    return last_time_step_ + std::chrono::duration_cast<Clock::duration>(wait);
  }
  bool time_step_is_due() const { return watching() && Clock::now() >= next_time_step(); }
  bool wants_frame() const {
    return !minimised() && (frames_to_draw_ > 0 || in_motion() || time_step_is_due() || imgui_.has_events() ||
                            interface_.needs_redraw() || control_report_.pending());
  }
  bool editing() const { return ImGui::IsAnyItemActive() || pointer_.moves_a_layer(); }

  ControlReport::Sky describe_sky() const {
    const Viewport viewport = interface_.viewport();
    const Scene scene = workspace_.shown();
    const bool is_preview = !viewport.is_flat_view() || viewport.transparent || interface_.plays_film() ||
                            (viewport.export_rows > 0 && scene.image.is_pixel_art());
    const char* state = is_preview                                     ? "preview"
                        : workspace_.observer.navigator.on_autopilot() ? "autopilot"
                        : workspace_.observer.camera.drifting()        ? "drift"
                        : workspace_.observer.playback.runs()          ? "time"
                        : in_motion()                                  ? "moving"
                        : sky_.finished()                              ? "settled"
                                                                       : "refining";
    return {state, scene, viewport};
  }

  /// Screenshots that were taken just before quitting are still saved, one step in each frame.
  std::optional<FrameDelay> finish_screenshots() {
    if (!exports_.has_screenshots()) return std::nullopt;
    exports_.work(0ms);
    return FrameDelay();
  }

  std::chrono::duration<double, std::milli> frame_interval() const {
    return 1000.0ms / std::min(window_state_.refresh_rate(), workspace_.preferences.max_fps);
  }

  /// When the frame after the one just drawn may start.
  Clock::time_point next_frame_time() const {
    const auto after = [&](double intervals) {
      return last_frame_ + std::chrono::duration_cast<Clock::duration>(intervals * frame_interval());
    };
    if (workspace_.preferences.max_fps < window_state_.refresh_rate()) return after(1);
    // Some drivers ignore vsync, so the rate is also limited here, unless input is waiting to be handled.
    return after(imgui_.has_events() ? 0 : 0.9);
  }

  /// How long there will be nothing to do, unless input arrives.
  std::chrono::milliseconds idle_time() {
    if (wants_frame() || !exports_.entries().empty()) return 0ms;
    if (!minimised() && !sky_.finished()) return sky_.can_refine() ? 0ms : 20ms;
    if (!minimised() && watching())
      return std::clamp(std::chrono::ceil<std::chrono::milliseconds>(next_time_step() - Clock::now()), 0ms,
                        250ms);
    return 250ms;
  }

  void collect_events() {
    for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
      if (event.type == SDL_QUIT) quitting_ = true;
      if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_CLOSE) run(Command::kQuit);
      if (!drop_.handle(event, workspace_)) imgui_.queue(event);
      frames_to_draw_ = kFramesAfterInput;
      last_input_ = Clock::now();
    }
  }

  void run_periodic_tasks() {
    next_periodic_tasks_ = Clock::now() + 240ms;
    if (workspace_.run_periodic_tasks(editing())) frames_to_draw_ = kFramesAfterInput;
    exports_.check_desktop();
    if (workspace_.notices.refresh()) frames_to_draw_ = kFramesAfterInput;
    if (sky_.recover_from_sleep()) frames_to_draw_ = kFramesAfterInput;
    // Tooltips open a moment after the pointer stops, and progress bars move by themselves.
    const bool tooltip_due = ImGui::GetIO().WantCaptureMouse && Clock::now() - last_input_ < 1s;
    if (tooltip_due || exports_.has_long_work() || sky_.report().placing_stars)
      frames_to_draw_ = std::max(frames_to_draw_, 2);
  }

  void run(Command command) {
    if (command == Command::kFullScreen) return window_state_.toggle_full_screen();
    if (command == Command::kScreenshot)
      return exports_.add_screenshot(workspace_.shown(), Viewport::filling(window_->pixels()).size);
    if (command != Command::kQuit) return interface_.run(command);
    if (browser() != nullptr) return;
    quitting_ = !exports_.has_long_work() || Clock::now() < quit_again_by_;
    quit_again_by_ = Clock::now() + 10s;
    if (!quitting_)
      workspace_.notices.post("An export is still running. Quit again to cancel it and leave.", true);
  }

  void handle(const SDL_Event& event) {
    if (ends_autopilot(event)) {
      const bool was_on = workspace_.observer.navigator.stop_autopilot();
      press_ended_autopilot_ = was_on && event.type == SDL_MOUSEBUTTONDOWN;
    }
    control_report_.handle(event);
    if (keys_.handle(event)) return;
    PointerHandler::EventContext around{interface_.viewport(), window_->size(),
                                        ImGui::GetIO().WantCaptureMouse};
    around.with_control = ImGui::GetIO().KeyCtrl;
    around.with_shift = ImGui::GetIO().KeyShift;
    if (event.type == SDL_MOUSEBUTTONDOWN && interface_.visible())
      around.handle =
          ui::SkyOverlay::handle_at(workspace_, around.viewport, {event.button.x, event.button.y});
    if ((event.type == SDL_MOUSEWHEEL && !around.over_panel) || pointer_.pinches()) interface_.dismiss_hint();
    if (const auto click = pointer_.handle(event, around, workspace_))
      interface_.overlay().inspect(workspace_, around.viewport, *click, maps_);
  }

  void pass_time(Clock::time_point now) {
    // An idle window draws no frames, so the time since the last frame counts only while something moves.
    const double seconds = std::chrono::duration<double>(now - std::exchange(last_frame_, now)).count();
    in_motion() ? workspace_.observer.advance(std::min(seconds, 1.0), workspace_.preferences.drift_speed)
                : workspace_.observer.stand_idle(seconds);
    if (time_step_is_due()) {
      constexpr double kLongestStep =
          1.5;  // After a longer gap, the window was hidden or the machine asleep.
      workspace_.observer.run_clock(
          std::min(std::chrono::duration<double>(now - last_time_step_).count(), kLongestStep));
      last_time_step_ = now;
    }
  }

  void update() {
    const auto now = Clock::now();
    pass_time(now);
    const bool was_watching = watching();
    if (imgui_.has_events()) frames_to_draw_ = kFramesAfterInput - 1;
    for (const SDL_Event& event :
         imgui_.begin_frame(interface_.fonts(), window_->panel_scale(workspace_.preferences.interface_scale)))
      handle(event);
    keys_.steer();
    control_report_.begin_frame();
    const std::optional<Command> chosen = interface_.draw(sky_.report());
    workspace_.notices.attempt([&] { control_report_.end_frame([&] { return describe_sky(); }); });
    // Pressing the autopilot's button has already stopped it, as any click does, so do not toggle it again.
    if (chosen && !(chosen == Command::kAutopilot && press_ended_autopilot_)) run(*chosen);
    workspace_.notices.attempt([&] { workspace_.document.check_edit(); }, "That is too much: ");
    keys_.after_panels();
    if (!editing()) workspace_.document.commit();
    workspace_.observer.playback.set_aspect(interface_.viewport().size.x / interface_.viewport().size.y);
    workspace_.observer.notice_edits();
    if (!was_watching) last_time_step_ = now;
    const bool unattended = workspace_.observer.moves_endlessly() && now - last_input_ > 2s;
    if (!interface_.visible() && (unattended || hides_pointer_)) ImGui::SetMouseCursor(ImGuiMouseCursor_None);
    window_state_.update(workspace_);
  }

  /// The current frame of a film's preview if there is one, and otherwise the scene with its motion blur.
  Scene scene_to_draw() {
    if (std::optional<Scene> frame = interface_.film_frame()) return *std::move(frame);
    Scene scene = workspace_.shown();
    const View before = std::exchange(last_view_, scene.view);
    if (workspace_.observer.at_rest() || workspace_.preferences.shutter == 0) return scene;
    scene.blur = Blur::between(before, scene.view, workspace_.preferences.shutter);
    frames_to_draw_ = std::max(frames_to_draw_, 1);
    return scene;
  }

  void draw_frame() {
    frames_to_draw_ = std::max(frames_to_draw_ - 1, 0);
    update();
    const gl::Canvas window{0, window_->pixels()};
    const Viewport viewport = interface_.viewport();
    const glm::dvec2 density = glm::dvec2(window.size) / glm::dvec2(window_->size());
    const glm::dvec2 corner(viewport.corner.x, window_->size().y - viewport.corner.y - viewport.size.y);
    Scene scene = scene_to_draw();
    // A skybox's preview ignores the running clock, because a changing picture would never be refined.
    if (viewport.sphere_camera) scene = workspace_.shown_at_last_rest();
    if (viewport.export_rows > 0)
      scene.image.scale_pixels(std::min(viewport.size.y * density.y / viewport.export_rows, 32.0));
    sky_.draw(scene, window, {0, glm::round(viewport.size * density), glm::round(corner * density)},
              {workspace_.preferences.quality, frame_interval().count(), interface_.wants_timings(),
               viewport.tiled, viewport.sphere_camera, viewport.transparent, watching()});
    ImGuiHost::end_frame();
    workspace_.notices.attempt(gl::check_errors);
    if (!quitting_) window_->present();
  }

  std::unique_ptr<GlWindow> window_;
  WindowState window_state_{window_->window()};
  ImGuiHost imgui_{*window_};
  Shaders shaders_;
  MapStore maps_;
  Workspace& workspace_;
  OffscreenRenderer offscreen_{shaders_, maps_};
  SkyView sky_{shaders_, offscreen_, workspace_.notices};
  ExportQueue exports_;
  ui::Interface interface_;
  View last_view_ = workspace_.scene().view;
  ControlReport control_report_;
  DropHandler drop_;
  PointerHandler pointer_;
  KeyRouter keys_{workspace_, interface_, window_state_, [this](Command command) { run(command); }};
  bool hides_pointer_;
  bool press_ended_autopilot_ = false;
  bool quitting_ = false;
  int frames_to_draw_ = kFramesAfterInput;
  Clock::time_point last_frame_, last_time_step_, last_input_, next_periodic_tasks_, quit_again_by_;
};

Viewer::Viewer(const Launch& launch)
    : launch_(launch), workspace_(launch.start, settings_folder() / "settings.toml", state_folder()) {
  open_window();
  workspace_.override_preferences([&](Preferences& own) {
    own.max_fps = launch.max_fps.value_or(own.max_fps);
    own.drift_speed = launch.drift_speed.value_or(own.drift_speed);
  });
  if (launch.is_preset) workspace_.observer.frame_opening_subject();
  if (launch.offer_recovery) offer_recovery(workspace_, !launch.is_adjusted);
  workspace_.observer.camera.set_drifting(launch.drift);
  if (launch.autopilot) toggle_autopilot(workspace_);
  workspace_.store_nothing_until_used();
}

Viewer::~Viewer() {
  try {
    workspace_.close();
  } catch (const std::exception& error) {
    report_error(error.what());
  }
}

Viewer::Status Viewer::status() const { return impl_->status(); }

void Viewer::wake() { impl_->wake(); }

void Viewer::close_window() {
  workspace_.notices.withdraw_errors();  // The last frame may have failed, for want of a context.
  if (impl_->is_exporting())
    workspace_.notices.post("The graphics were reset, which cancelled an export.", true);
  impl_.reset();
}

void Viewer::open_window() { impl_ = std::make_unique<Impl>(launch_, workspace_); }

std::optional<FrameDelay> Viewer::run_frame() { return impl_->run_frame(); }

}  // namespace sky
