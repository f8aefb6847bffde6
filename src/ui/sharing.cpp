#include "ui/sharing.hpp"

#include <fmt/format.h>
#include <imgui.h>

#include "editor/exchange.hpp"
#include "formats/scene_text.hpp"

namespace sky::ui {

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
  Workspace& workspace = context.workspace;
  // The side panel pushes a subject aside, and a wallpaper has no panel.
  Scene scene = workspace.shown();
  scene.view = workspace.observer.view_without_panel();
  context.exports.add_wallpaper(scene, context.desktop.screen_size(), context.desktop.set_wallpaper);
}

}  // namespace sky::ui
