#include "ui/sharing.hpp"

#include <fmt/format.h>
#include <imgui.h>

#include "editor/exchange.hpp"
#include "formats/scene_text.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

/// The side panel pushes a subject aside, and a wallpaper has no panel.
Scene scene_for_screen(const Workspace& workspace) {
  Scene scene = workspace.shown();
  scene.view = workspace.observer.view_without_panel();
  return scene;
}

}  // namespace

void copy_scene(Workspace& workspace) {
  workspace.notices.attempt([&] {
    ImGui::SetClipboardText(write_scene(workspace.scene()).c_str());
    workspace.notices.post("Copied the scene as text");
  });
}

void copy_link(Context& context, const Landmark* sight) {
  constexpr size_t kLongestMessage = 2000;  // In most chat programs.
  context.workspace.notices.attempt([&] {
    const std::string link = context.desktop.link_prefix + link_to(context.workspace, sight);
    ImGui::SetClipboardText(link.c_str());
    context.workspace.notices.post(
        link.size() > kLongestMessage
            ? fmt::format(
                  "Copied a link of {} characters. A screenshot holds the scene too, and is easier to send.",
                  link.size())
        : !context.desktop.link_prefix.empty()
            ? "Copied a link. Whoever opens it sees this very place."
            : "Copied a link. Whoever presses Ctrl+V with it in Starfield sees this very place.");
  });
}

void set_wallpaper(Context& context) {
  context.exports.add_wallpaper(scene_for_screen(context.workspace), context.desktop.screen_size(),
                                context.desktop.set_wallpaper);
}

void draw_live_items(Context& context) {
  const LiveServices& live = context.desktop.live;
  Workspace& workspace = context.workspace;
  if (live.start_wallpaper && menu_item("Make this my live wallpaper")) {
    context.exports.ask_desktop(
        [start = live.start_wallpaper, scene = scene_for_screen(workspace), own = workspace.preferences] {
          return start(scene, own.live_wallpaper, own.wallpaper_at_login);
        });
  }
  // The wallpaper is asked once, as the menu opens.
  if (ImGui::IsWindowAppearing()) context.wallpaper_runs = live.wallpaper_runs && live.wallpaper_runs();
  if (context.wallpaper_runs && menu_item("Stop the live wallpaper"))
    context.exports.ask_desktop(live.stop_wallpaper);
  if (live.set_screensaver && menu_item("Make this my screensaver"))
    workspace.notices.attempt(
        [&] { workspace.notices.post(live.set_screensaver(scene_for_screen(workspace))); });
}

}  // namespace sky::ui
