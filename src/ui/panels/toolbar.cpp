#include "ui/panels/toolbar.hpp"

#include <fmt/format.h>

#include "storage/browser.hpp"
#include "ui/parameters/parameter_rows.hpp"
#include "ui/sharing.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

void draw_recent_files(Workspace& workspace) {
  if (!ImGui::BeginMenu("Open recent", !workspace.preferences.recent.empty())) {
    if (!workspace.preferences.recent.empty() && pressed_by_key()) ImGui::OpenPopup("Open recent");
    list_control({"button", "Open recent"});
    return;
  }
  const float width = std::clamp(ImGui::GetIO().DisplaySize.x - em(23), em(12), em(26));
  std::optional<Path> chosen;
  for (const Path& path : workspace.preferences.recent) {
    ImGui::PushID(&path);
    if (menu_item(fitted(to_text(path), width, true))) chosen = path;
    ImGui::PopID();
  }
  ImGui::EndMenu();
  if (chosen) workspace.open(*chosen);
}

void draw_menu(Context& context, std::optional<Command>& chosen) {
  const auto items = [&](std::initializer_list<Command> commands) {
    for (const Command command : commands) {
      if (menu_item(info(command).label, info(command).keys)) chosen = command;
    }
  };
  items({Command::kOpen});
  // A page cannot go back to a file, or quit.
  const bool on_desktop = browser() == nullptr;
  if (on_desktop) draw_recent_files(context.workspace);
  items({Command::kUnsavedWork, Command::kSave});
  if (on_desktop) items({Command::kSaveAs});
  ImGui::Separator();
  items({Command::kCopyLink, Command::kCopy, Command::kPaste});
  ImGui::Separator();
  items({Command::kVariations, Command::kWallpaper});
  draw_live_items(context);
  ImGui::Separator();
  items({Command::kPanels, Command::kFullScreen, Command::kHelp, Command::kCheck});
  if (!on_desktop) return;
  ImGui::Separator();
  items({Command::kQuit});
}

void draw_settings(Context& context, bool& timings) {
  heading("Settings");
  Preferences usual;
  const auto applies = [&](const Parameter& parameter) {
    return context.desktop.live.start_wallpaper || parameter.key.find("wallpaper") == std::string_view::npos;
  };
  parameter_rows(context,
                 {parameters_of(context.workspace.preferences), parameters_of(usual), parameters_of(usual)},
                 applies, false);
  row_label("Time each pass");
  if (checkbox("##timings", timings)) ImGui::CloseCurrentPopup();
  if (browser() == nullptr) note("Screenshots go to " + to_text(context.exports.screenshot_folder()));
}

}  // namespace

std::optional<Command> draw_toolbar(Context& context, bool& sidebar, bool& timings) {
  Workspace& workspace = context.workspace;
  std::optional<Command> chosen;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.3F), em(0.3F)});
  begin_panel("toolbar", glm::vec2(em(0.6F)), {0, 0});
  ImGui::PopStyleVar();
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {em(0.6F), std::round(em(0.44F))});
  const auto button = [&](const char* icon, Command command, bool starts_group, bool enabled = true,
                          bool lit = false) {
    ImGui::SameLine(0, em(starts_group ? 0.7F : 0.1F));
    if (icon_button(icon, fmt::format("{}  ({})", info(command).label, info(command).keys), enabled, lit))
      chosen = command;
  };
  if (icon_button(icon::kMenu, "Open, save and more")) ImGui::OpenPopup("menu");
  button(icon::kUndo, Command::kUndo, true, workspace.can_undo());
  button(icon::kRedo, Command::kRedo, false, workspace.document.can_redo());
  button(icon::kShuffle, Command::kNewSeed, true);
  button(icon::kMagic, Command::kSurprise, false);
  // In a narrow window some buttons would overlap the side panel, so they are left out. The menu, Places and
  // the keys still offer them.
  const bool roomy = ImGui::GetIO().DisplaySize.x > em(60);
  if (roomy) button(icon::kGrid, Command::kVariations, false);
  button(icon::kHome, Command::kHome, true);
  if (roomy) {
    button(icon::kBack, Command::kBack, false, workspace.observer.history().can_go_back());
    button(icon::kForward, Command::kForward, false, workspace.observer.history().can_go_forward());
  }
  if (roomy && has_sights(workspace.scene())) {
    button(icon::kSearch, Command::kFind, false);
    button(icon::kRocket, Command::kNextSight, false);
    button(icon::kCompass, Command::kAutopilot, false, true, workspace.observer.navigator.on_autopilot());
  }
  button(icon::kPlane, Command::kDrift, false, true, workspace.observer.camera.drifting());
  if (workspace.scene().animated())
    button(workspace.observer.playback.paused ? icon::kPlay : icon::kPause, Command::kPause, false);
  button(icon::kCamera, Command::kScreenshot, true);
  button(icon::kHelp, Command::kHelp, true);
  ImGui::SameLine(0, em(0.1F));
  if (icon_button(icon::kGear, "Settings")) ImGui::OpenPopup("settings");
  ImGui::SameLine(0, em(0.1F));
  if (icon_button(icon::kSidebar, "Side panel", true, sidebar)) sidebar = !sidebar;
  ImGui::PopStyleVar();

  const glm::vec2 below = to_glm(ImGui::GetWindowPos()) + glm::vec2(0, ImGui::GetWindowHeight() + em(0.3F));
  if (begin_drop_down("menu", below, {0, 0})) {
    draw_menu(context, chosen);
    ImGui::EndPopup();
  }
  if (begin_drop_down("settings", below, {0, 0}, em(22))) {
    draw_settings(context, timings);
    ImGui::EndPopup();
  }
  ImGui::End();
  return chosen;
}

}  // namespace sky::ui
