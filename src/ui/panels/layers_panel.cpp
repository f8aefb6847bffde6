#include "ui/panels/layers_panel.hpp"

#include <fmt/core.h>
#include <imgui_stdlib.h>

#include "editor/layer_stack.hpp"
#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "ui/panels/parameter_pages.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

/// A selectable row with a name and, dimly, a kind. It leaves `spare` free at its right.
bool named_row(const std::string& name, std::string kind, bool selected, float spare) {
  const glm::vec2 size(std::max(ImGui::GetContentRegionAvail().x - spare, 1.0F), ImGui::GetFrameHeight());
  const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos()) + to_glm(ImGui::GetStyle().FramePadding);
  ImGui::PushStyleColor(ImGuiCol_Button, selected ? ImGui::GetColorU32(ImGuiCol_Header) : 0);
  const bool pressed = ImGui::Button("##row", to_imgui(size));
  ImGui::PopStyleColor();
  if (ImGui::CalcTextSize((name + kind).c_str()).x > size.x - em(1.4F)) kind.clear();
  const float kind_width = ImGui::CalcTextSize(kind.c_str()).x;
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddText(to_imgui(corner), ImGui::GetColorU32(ImGuiCol_Text),
               fitted(name, size.x - kind_width - em(1.4F)).c_str());
  draw.AddText({corner.x + size.x - kind_width - em(), corner.y}, ImGui::GetColorU32(ImGuiCol_TextDisabled),
               kind.c_str());
  return pressed;
}

/// Lets the last item be dragged onto another. Gives the index of one that is dropped here.
std::optional<size_t> dropped_layer(size_t index, const std::string& name) {
  if (ImGui::BeginDragDropSource()) {
    ImGui::SetDragDropPayload("layer", &index, sizeof index);
    text(name);
    ImGui::EndDragDropSource();
  }
  std::optional<size_t> dropped;
  if (ImGui::BeginDragDropTarget()) {
    if (const ImGuiPayload* payload = ImGui::AcceptDragDropPayload("layer"))
      dropped = *static_cast<const size_t*>(payload->Data);
    ImGui::EndDragDropTarget();
  }
  return dropped;
}

/// A sign in the row of buttons, so that no row moves when it comes and goes.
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

/// Says whether a layer was added.
bool draw_stack_buttons(Context& context, bool chosen) {
  Workspace& workspace = context.workspace;
  Scene& scene = workspace.scene();
  size_t& selected = workspace.selected;
  const size_t count = scene.layers.size();
  ImGui::BeginDisabled(count >= limits::kLayers);
  if (ImGui::Button(fmt::format("{} Add layer", icon::kPlus).c_str())) ImGui::OpenPopup("add");
  ImGui::EndDisabled();
  draw_warnings(workspace);
  ImGui::SameLine(0, 0);
  ImGui::SameLine(0, std::max(ImGui::GetContentRegionAvail().x - 4 * ImGui::GetFrameHeight(), 0.0F));
  if (icon_button(icon::kUp, "Bring forward", chosen && selected + 1 < count))
    selected = move_layer(scene, selected, selected + 1);
  ImGui::SameLine(0, 0);
  if (icon_button(icon::kDown, "Send back", chosen && selected > 0))
    selected = move_layer(scene, selected, selected - 1);
  ImGui::SameLine(0, 0);
  if (icon_button(icon::kCopy, "Duplicate", chosen && count < limits::kLayers))
    selected = duplicate_layer(scene, selected);
  ImGui::SameLine(0, 0);
  if (icon_button(icon::kTrash, "Remove", chosen)) selected = remove_layer(scene, selected);
  if (begin_drop_down("add", to_glm(ImGui::GetItemRectMax()), {1, 0})) {
    const float room = ImGui::GetIO().DisplaySize.x - em(11);
    for (const Layer& type : layer_types()) {
      if (ImGui::MenuItem(title_of(type.type()).c_str(), fitted(std::string(type.summary()), room).c_str()))
        selected = add_layer(scene, type, context.open_sky);
    }
    ImGui::EndPopup();
  }
  return scene.layers.size() > count;
}

}  // namespace

void LayersPanel::draw_stack(Context& context, bool scrolls) {
  Workspace& workspace = context.workspace;
  constexpr size_t kRowsShown = 7;
  Scene& scene = workspace.scene();
  const float side = ImGui::GetFrameHeight();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 1});
  if (scrolls)
    ImGui::BeginChild("stack", {0, float(std::min(scene.layers.size() + 1, kRowsShown)) * (side + 1)});
  ImGui::Dummy({side, side});
  ImGui::SameLine();
  if (named_row("Whole scene", "seed, exposure", whole_scene_, side)) whole_scene_ = true;
  for (size_t index = scene.layers.size(); index-- > 0;) {  // The front layer is on top.
    Layer& layer = scene.layers[index];
    const bool selected = index == workspace.selected;
    ImGui::PushID(int(index));
    if (icon_button(layer.visible ? icon::kShown : icon::kHidden, layer.visible ? "Hide" : "Show"))
      layer.visible = !layer.visible;
    ImGui::SameLine();
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, (workspace.solo ? selected : layer.visible) ? 1 : 0.45F);
    bool chosen = named_row(layer.name, layer.name == layer.type() ? "" : title_of(layer.type()),
                            selected && !whole_scene_, side);
    ImGui::PopStyleVar();
    if (selected && std::exchange(scrolled_to_, index) != index && !ImGui::IsItemVisible())
      ImGui::SetScrollHereY();
    const std::optional<size_t> dropped = dropped_layer(index, layer.name);
    ImGui::SameLine();
    if (icon_button(icon::kSolo, "Solo: show this layer alone", true, workspace.solo && selected)) {
      workspace.solo = !(workspace.solo && selected);
      chosen = true;
    }
    if (dropped && *dropped < scene.layers.size()) move_layer(scene, *dropped, index);
    if (chosen || dropped) {
      workspace.selected = index;
      whole_scene_ = false;
    }
    ImGui::PopID();
  }
  if (scrolls) ImGui::EndChild();
  ImGui::PopStyleVar();
  ImGui::Spacing();
  workspace.notices.attempt([&] {
    if (draw_stack_buttons(context, !whole_scene_ && workspace.selected_layer() != nullptr))
      whole_scene_ = false;
  });
}

void LayersPanel::focus_search() {
  focus_search_ = true;
  expect_keyboard();
}

bool LayersPanel::end_search() {
  clear_search_ = !query_.empty();
  return clear_search_;
}

void LayersPanel::draw_search_box() {
  search_box_ = ImGui::GetID("##search");
  if (std::exchange(focus_search_, false)) send_keyboard_to(search_box_);
  field_stop(search_box_);
  ImGui::SetNextItemWidth(query_.empty() ? -FLT_MIN : -ImGui::GetFrameHeight());
  const bool entered = ImGui::InputTextWithHint("##search", "Search all parameters", &query_,
                                                ImGuiInputTextFlags_EnterReturnsTrue);
  // Only now, since on Esc the box puts back the text that it began with.
  if (std::exchange(clear_search_, false)) query_.clear();
  if (query_.empty()) return;
  if (entered) pass_keyboard_on(search_box_);
  ImGui::SameLine(0, 0);
  if (icon_button(icon::kClose, "Clear the search")) query_.clear();
}

void LayersPanel::draw(Context& context) {
  Workspace& workspace = context.workspace;
  draw_search_box();
  const bool searching = !trim(query_).empty();
  // In a low window the stack would leave the parameters no room, so the two scroll as one.
  const bool as_one = !searching && ImGui::GetContentRegionAvail().y < em(24);
  if (as_one) ImGui::BeginChild("stack and page");
  if (!searching) draw_stack(context, !as_one);
  ImGui::Separator();

  Layer* layer = whole_scene_ ? nullptr : workspace.selected_layer();
  // Each layer keeps its own scroll position, and text typed for one never lands in another.
  const std::string page =
      searching ? "search"
                : (layer != nullptr ? fmt::format("{} {}", workspace.selected, layer->type()) : "scene");
  ImGui::PushID(page.c_str());
  if (!as_one) ImGui::BeginChild("page");
  if (searching) {
    draw_search_page(context, query_);
  } else if (layer != nullptr) {
    draw_layer_page(context, workspace.selected);
  } else {
    draw_scene_page(context);
  }
  if (!as_one) ImGui::EndChild();
  ImGui::PopID();
  if (as_one) ImGui::EndChild();
}

}  // namespace sky::ui
