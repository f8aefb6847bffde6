#include "ui/interface.hpp"

#include <imgui_internal.h>

#include "editor/exchange.hpp"
#include "editor/travel.hpp"
#include "storage/browser.hpp"
#include "storage/user_folders.hpp"
#include "ui/panels/heat_legend.hpp"
#include "ui/panels/labels.hpp"
#include "ui/panels/time_bar.hpp"
#include "ui/panels/toolbar.hpp"
#include "ui/panels/trail_bar.hpp"
#include "ui/sharing.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/large_panel.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {

Interface::Interface(Workspace& workspace, OffscreenRenderer& offscreen, ExportQueue& exports,
                     DesktopServices desktop, bool visible)
    : context_{workspace, offscreen, exports, picker_, fonts_, std::move(desktop)},
      export_(workspace.preferences),
      visible_(visible),
      hint_(workspace.preferences.show_hint) {
  std::error_code error;
  const Path here = workspace.document.file() ? workspace.document.file()->parent_path()
                                              : std::filesystem::current_path(error);
  picker_.start_in(error ? home_folder() : here);
}

float Interface::free_width() const {
  const float width = ImGui::GetIO().DisplaySize.x;
  return visible_ && sidebar_ ? width - std::min(em(22.6F), width * 0.6F) : width;
}

float Interface::timeline_height() const {
  return shows_timeline() ? export_.timeline.height() + em(0.5F) : 0;
}

/// It is the quickest way out to a system or a galaxy, for the next key.
bool Interface::shows_trail_over_film() const {
  const std::vector<Layer>& layers = context_.workspace.scene().layers;
  return shows_timeline() && !export_.timeline.is_compact() &&
         std::any_of(layers.begin(), layers.end(),
                     [](const Layer& layer) { return layer.parts().in_universe; });
}

Viewport Interface::viewport() const {
  const glm::dvec2 window = to_glm(ImGui::GetIO().DisplaySize);
  Viewport viewport = shows_frame()
                          ? export_.viewport({em(0.6F), em(shows_trail_over_film() ? 5.5F : 3.7F)},
                                             {free_width() - em(0.6F), window.y - em(3) - timeline_height()})
                          : Viewport::filling(window);
  const Scene& scene = context_.workspace.scene();
  if (viewport.is_flat_view() && !scene.camera.used()) viewport.roll = Roll(scene.roll);
  return viewport;
}

void Interface::update_uncovered_area() {
  const Viewport now = viewport();
  // An export's frame is placed beside the panel, so none of it is covered.
  const UncoveredArea open =
      shows_frame() || free_width() == float(now.size.x)
          ? UncoveredArea()
          : UncoveredArea{{(free_width() - now.size.x) / 2 / now.size.y, 0}, free_width() / 2 / now.size.y};
  // If the viewport has just been resized, the picture jumps anyway, so reframe at once and do not glide.
  context_.workspace.observer.set_uncovered_area(open,
                                                 std::exchange(last_viewport_size_, now.size) == now.size);
}

void Interface::draw_gallery() {
  const int before = gallery_page_;
  tabs(std::array{"Presets", "Unsaved work"}, gallery_page_);
  if (gallery_page_ != before) context_.workspace.kept_work.find_earlier();
  gallery_page_ == kPresets ? gallery_.draw(context_) : earlier_work_.draw_list(context_);
}

void Interface::draw_sidebar() {
  const glm::vec2 window = to_glm(ImGui::GetIO().DisplaySize);
  const ImGuiWindow* toolbar = ImGui::FindWindowByName("toolbar");
  const bool crowded = toolbar != nullptr && toolbar->Rect().Max.x > free_width();
  const glm::vec2 corner(std::floor(free_width()), em(0.6F) + (crowded ? toolbar->Rect().Max.y : 0));
  begin_large_panel("sidebar", corner, glm::max(window - corner - em(0.6F), em(6)),
                    kNoScrolling | ImGuiWindowFlags_NoBringToFrontOnFocus);
  tabs(std::array{"Layers", "Gallery", "Places", "Export"}, tab_);
  ImGui::Separator();
  if (tab_ == kLayers) layers_.draw(context_);
  if (tab_ == kGallery) draw_gallery();
  if (tab_ == kPlaces) places_.draw(context_);
  if (tab_ == kExport) export_.draw(context_);
  ImGui::End();
}

void Interface::follow_opened_picture() {
  const auto picture = std::exchange(context_.workspace.opened_picture, std::nullopt);
  if (!picture) return;
  export_.follow(*picture);
  if (!picture->tileable) return;
  sidebar_ = true;
  tab_ = kExport;
}

void Interface::load_needed_letters() {
  const Workspace& workspace = context_.workspace;
  const Scene& scene = workspace.document.scene();
  fonts_.need(scene.seed);
  for (const Layer& layer : scene.layers) fonts_.need(layer.name + layer.seed);
  for (const Bookmark& bookmark : scene.bookmarks) fonts_.need(bookmark.name);
  for (const Path& path : workspace.preferences.recent) fonts_.need(to_text(path));
  for (const Notices::Notice& notice : workspace.notices.list()) fonts_.need(notice.text);
  fonts_.need(to_text(context_.exports.screenshot_folder()));
}

std::optional<Command> Interface::draw(const FrameReport& report) {
  Workspace& workspace = context_.workspace;
  std::optional<Command> chosen;
  if (!ImGui::IsAnyItemActive()) workspace.observer.playback.scrubbing = false;
  follow_opened_picture();
  load_needed_letters();
  update_uncovered_area();
  if (std::exchange(workspace.has_new_layer, false)) show_tab(kLayers);
  if (!shows(kExport)) export_.sprite_page.preview.stop();
  if (!shows_timeline()) export_.timeline.close();
  // Thumbnails wait for a drag or a flight to end. A drift or the autopilot never ends, so during those one
  // thumbnail is drawn every few frames.
  constexpr int kFramesPerThumbnail = 4;
  const bool sky_has_time = workspace.observer.moves_endlessly()
                                ? ImGui::GetFrameCount() % kFramesPerThumbnail == 0
                                : workspace.observer.at_rest();
  context_.thumbnails.begin_frame(!sky_has_time || (ImGui::IsAnyItemActive() && !is_typing()));
  // Exports have no labels, so the Export panel's preview shows none either.
  if (workspace.preferences.labels && viewport().is_flat_view() &&
      !(shows(kExport) && export_.frames_the_sky()))
    draw_labels(workspace.shown(), context_.offscreen.maps, viewport());
  float time_bar = 0;
  if (visible_) {
    if (shows_frame()) export_.draw_frame(viewport());
    if (viewport().sphere_camera) export_.look_around.follow_pointer(viewport());
    if (varying_) variations_.draw(context_, free_width(), varying_);
    if (sidebar_) draw_sidebar();
    workspace.update_trail(ImGui::GetIO().DeltaTime);
    workspace.explain_camera();
    if (shows_timeline())
      export_.draw_timeline(context_, {em(0.6F), em(3.7F)},
                            {free_width() - em(0.6F), ImGui::GetIO().DisplaySize.y - em(3)});
    // Cards and handles belong to the view, and not to a frame of the film.
    if (!viewport().sphere_camera && !export_.timeline.preview.seconds()) {
      glm::vec2 corner(em(0.6F), em(3.7F));
      if (!varying_ && (!shows_frame() || shows_trail_over_film()))
        corner.y += draw_trail(workspace, corner, free_width() - em(1.2F));
      if (card_.draw(context_, viewport(), corner, free_width())) {
        show_tab(kExport);
        export_.open_sprite_of_chosen_sight();
      }
      overlay_.draw(workspace, viewport(), shows(kLayers));
    }
    chosen = draw_toolbar(context_, sidebar_, timings_);
    draw_status(workspace, report, free_width(), timings_);
    if ((!shows_frame() || (shows_timeline() && !export_.timeline.is_compact())) && !varying_)
      time_bar = draw_time_bar(workspace, free_width());
    if (timings_) draw_timings(report, timings_);
    if (earlier_work_.draw_offer(context_, free_width())) chosen = Command::kUnsavedWork;
  } else {
    workspace.update_trail(ImGui::GetIO().DeltaTime);
  }
  const float legend = visible_ ? draw_heat_legend(workspace.shown(), free_width()) : 0;
  draw_messages(context_, free_width(), std::max({legend, time_bar, timeline_height()}),
                hint_ && visible_ && !workspace.scene().camera.used() && !shows(kExport) &&
                    !workspace.document.modified());
  if (help_ && !picker_.is_open()) draw_help(help_, free_width());
  if (!picker_.is_open()) check_.draw(context_, free_width());
  picker_.draw(fonts_);
  update_uncovered_area();
  return chosen;
}

void Interface::ask_to_save() {
  Workspace& workspace = context_.workspace;
  const auto& file = workspace.document.file();
  picker_.ask({"Save the scene as",
               {".toml"},
               file ? to_text(file->filename()) : "sky.toml",
               [&workspace](const Path& path) { workspace.save(path); }});
}

void Interface::run(Command command) {
  Workspace& workspace = context_.workspace;
  switch (command) {
    case Command::kHome: return workspace.observer.go_home(workspace.document.home());
    case Command::kBack: return workspace.observer.go_back();
    case Command::kForward: return workspace.observer.go_forward();
    case Command::kVariations:
      varying_ = !(varying_ && visible_);
      visible_ = true;
      return;
    case Command::kNextPanel: return has_dialog() ? void() : visit_next_panel();
    case Command::kRename:
    case Command::kDuplicate:
    case Command::kCopyLayer:
    case Command::kRemove: return shows(kLayers) ? layers_.run(command, workspace) : void();
    case Command::kNewSeed: return workspace.new_seed();
    case Command::kSurprise: return workspace.surprise();
    case Command::kFind:
      if (picker_.is_open()) return;
      if (!has_sights(workspace.scene())) return workspace.notices.post(sentence(kNoSights));
      dismiss_hint();
      show_tab(kPlaces);
      return places_.focus_search();
    case Command::kNextSight: dismiss_hint(); return fly_to_next_sight(workspace);
    case Command::kOrbit: dismiss_hint(); return toggle_orbit(workspace);
    case Command::kLand: dismiss_hint(); return land_nearby(workspace);
    case Command::kAutopilot: dismiss_hint(); return toggle_autopilot(workspace);
    case Command::kLabels: workspace.preferences.labels = !workspace.preferences.labels; return;
    case Command::kDrift:
      return workspace.observer.camera.set_drifting(!workspace.observer.camera.drifting());
    case Command::kUndo: return workspace.undo();
    case Command::kRedo: return workspace.redo();
    case Command::kPause: workspace.observer.playback.paused = !workspace.observer.playback.paused; return;
    case Command::kSlower:
    case Command::kFaster:
      return workspace.observer.playback.change_rate(command == Command::kFaster ? 1 : -1);
    case Command::kEarlier:
    case Command::kLater: return workspace.observer.skip_time(command == Command::kLater ? 1 : -1);
    case Command::kPanels: visible_ = !visible_; return;
    case Command::kHelp: help_ = !help_; return;
    case Command::kCheck: return check_.start(context_);
    case Command::kSaveAs: return ask_to_save();
    case Command::kSave:
      return workspace.document.file() && browser() == nullptr
                 ? workspace.save(Path(*workspace.document.file()))
                 : ask_to_save();
    case Command::kOpen:
      if (picker_.is_open()) return;
      return picker_.ask({"Open a scene or a picture",
                          {".toml", ".png", ".jpg", ".jpeg", ".webp", ".bmp", ".gif"},
                          {},
                          [&workspace](const Path& path) { open_dropped(workspace, path); }});
    case Command::kUnsavedWork:
      show_tab(kGallery);
      gallery_page_ = kUnsavedWork;
      return workspace.kept_work.find_earlier();
    case Command::kBookmark: return shows_timeline() ? export_.add_key(context_) : add_bookmark(workspace);
    case Command::kCopy: return copy_scene(workspace);
    case Command::kCopyLink: return copy_link(context_);
    case Command::kWallpaper: return set_wallpaper(context_);
    case Command::kPaste: {
      if (browser() != nullptr) return browser()->ask_for_clipboard();
      const char* copied = ImGui::GetClipboardText();
      return paste(workspace, copied != nullptr ? copied : "");
    }
    case Command::kSearch:
      if (picker_.is_open()) return;
      show_tab(kLayers);
      return layers_.focus_search();
    case Command::kFullScreen:
    case Command::kScreenshot:
    case Command::kQuit: return;
  }
}

bool Interface::dismiss() {
  if (picker_.is_open()) {
    picker_.cancel();
  } else if (is_typing()) {
    // On Esc, the text field itself discards what was typed.
    if (has_keyboard(layers_.search_box())) layers_.end_search();
  } else if (ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) {
    ImGui::ClosePopupToLevel(0, true);
  } else if (controls_have_keyboard()) {
    release_keyboard();
  } else {
    return std::exchange(help_, false) || check_.close() || std::exchange(varying_, false) ||
           std::exchange(context_.workspace.slides_layer, false) || overlay_.forget_star() ||
           context_.workspace.observer.navigator.drop_focus() || (shows(kLayers) && layers_.end_search()) ||
           (shows(kPlaces) && places_.end_search());
  }
  return true;
}

void Interface::dismiss_hint() {
  if (std::exchange(hint_, false)) context_.workspace.preferences.show_hint = false;
}

bool Interface::needs_redraw() const {
  return focus_is_changing() || fonts_.outdated() || export_.sprite_page.preview.needs_redraw() ||
         check_.is_running() || places_.needs_redraw() || picker_.is_reading() ||
         earlier_work_.has_pending_thumbnails() || context_.thumbnails.has_pending_thumbnails();
}

}  // namespace sky::ui
