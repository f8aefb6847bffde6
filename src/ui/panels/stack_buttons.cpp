#include "ui/panels/stack_buttons.hpp"

#include <fmt/format.h>

#include "editor/layers/layer_stack.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

/// Shows the scene's warnings as an icon among the buttons, so that the layout does not shift when they
/// appear.
void draw_warnings(Workspace& workspace) {
  const Warnings warnings = workspace.scene().warnings();
  if (warnings.empty()) return;
  std::string words = sentence(warnings.front());
  if (warnings.size() > 1) words += fmt::format("\n\nAnd {} more like it.", warnings.size() - 1);
  ImGui::SameLine();
  ImGui::AlignTextToFramePadding();
  ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(kWarning), "%s", icon::kCaution);
  tooltip(words);
}

}  // namespace

bool draw_stack_buttons(Context& context, bool chosen) {
  Workspace& workspace = context.workspace;
  Scene& scene = workspace.scene();
  size_t& selected = workspace.selected;
  const size_t count = scene.layers.size();
  ImGui::BeginDisabled(count >= limits::kLayers);
  if (button(fmt::format("{} Add layer", icon::kPlus)) && count < limits::kLayers) ImGui::OpenPopup("add");
  ImGui::EndDisabled();
  draw_warnings(workspace);
  ImGui::SameLine(0, 0);
  ImGui::SameLine(0, std::max(ImGui::GetContentRegionAvail().x - 5 * ImGui::GetFrameHeight(), 0.0F));
  if (icon_button(icon::kMove,
                  "Drag this layer alone on the sky\nCtrl+drag moves whichever layer is under the pointer.",
                  true, workspace.slides_layer))
    workspace.slides_layer = !workspace.slides_layer;
  ImGui::SameLine(0, 0);
  if (icon_button(icon::kUp, "Bring forward", chosen && selected + 1 < count))
    selected = move_layer(scene, selected, selected + 1);
  ImGui::SameLine(0, 0);
  if (icon_button(icon::kDown, "Send back", chosen && selected > 0))
    selected = move_layer(scene, selected, selected - 1);
  ImGui::SameLine(0, 0);
  if (icon_button(icon::kCopy, "Duplicate  (Ctrl+D)", chosen && count < limits::kLayers))
    selected = duplicate_layer(scene, selected);
  ImGui::SameLine(0, 0);
  if (icon_button(icon::kTrash, "Remove  (Delete)", chosen)) selected = remove_layer(scene, selected);
  if (begin_drop_down("add", to_glm(ImGui::GetItemRectMax()), {1, 0})) {
    const float free_width = ImGui::GetIO().DisplaySize.x - em(11);
    for (const Layer& type : layer_types()) {
      if (menu_item(title_of(type.type()), fitted(std::string(type.summary()), free_width)))
        selected = add_layer(scene, type, context.workspace.observer.uncovered_area().centre);
      if (type.as<Sun>() != nullptr &&
          menu_item("Sun, close up", fitted("One sun with a surface and flames", free_width)))
        selected = add_close_sun(scene, context.workspace.observer.uncovered_area().centre);
    }
    ImGui::EndPopup();
  }
  return scene.layers.size() > count;
}

}  // namespace sky::ui
