#include "ui/panels/layers_panel.hpp"

#include <imgui_internal.h>

#include <fmt/format.h>
#include <imgui_stdlib.h>

#include "editor/exchange.hpp"
#include "editor/layers/layer_stack.hpp"
#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "ui/panels/stack_buttons.hpp"
#include "ui/parameters/parameter_pages.hpp"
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
  list_control({"button", name, selected ? "on" : "off"});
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

std::optional<Command> draw_row_menu(Workspace& workspace, Layer& layer) {
  if (!ImGui::BeginPopup("menu")) return std::nullopt;
  std::optional<Command> chosen;
  for (const Command command :
       {Command::kRename, Command::kDuplicate, Command::kCopyLayer, Command::kRemove}) {
    if (menu_item(info(command).label, info(command).keys)) chosen = command;
  }
  ImGui::Separator();
  if (menu_item(layer.visible ? "Hide" : "Show", "Space")) layer.visible = !layer.visible;
  if (menu_item(workspace.solo ? "Show all layers" : "Show it alone")) workspace.solo = !workspace.solo;
  if (menu_item(layer.locked ? "Unlock" : "Lock against variations")) layer.locked = !layer.locked;
  ImGui::EndPopup();
  return chosen;
}

}  // namespace

std::optional<Command> LayersPanel::draw_row(Workspace& workspace, size_t index) {
  Scene& scene = workspace.scene();
  Layer& layer = scene.layers[index];
  const bool selected = index == workspace.selected;
  const auto mouse_button = [](const char* icon, const char* tip, bool lit) {
    const NoTabStops no_tab_stops;  // The keyboard reaches these through the row's menu.
    return icon_button(icon, tip, true, lit);
  };
  if (mouse_button(layer.visible ? icon::kShown : icon::kHidden, layer.visible ? "Hide" : "Show", false))
    layer.visible = !layer.visible;
  ImGui::SameLine();
  ImGui::PushStyleVar(ImGuiStyleVar_Alpha, (workspace.solo ? selected : layer.visible) ? 1 : 0.45F);
  const std::string kind = layer.locked                 ? icon::kLock
                           : layer.name == layer.type() ? ""
                                                        : title_of(layer.type());
  bool chosen =
      named_row(layer.name, kind, selected && !workspace.edits_whole_scene, ImGui::GetFrameHeight());
  ImGui::PopStyleVar();
  const Key key = control_tab_stop(ImGui::GetItemID());
  if (key == Key::kSpace) layer.visible = !layer.visible;
  const bool wants_menu = key == Key::kRight || ImGui::IsItemClicked(ImGuiMouseButton_Right);
  if (wants_menu) ImGui::OpenPopup("menu");
  chosen = chosen || wants_menu || key == Key::kEnter;
  if (selected && std::exchange(scrolled_to_, index) != index && !ImGui::IsItemVisible())
    ImGui::SetScrollHereY();
  const std::optional<size_t> dropped = dropped_layer(index, layer.name);
  ImGui::SameLine();
  if (mouse_button(icon::kSolo, "Solo: show this layer alone", workspace.solo && selected)) {
    workspace.solo = !(workspace.solo && selected);
    chosen = true;
  }
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {em(0.4F), em(0.3F)});
  const std::optional<Command> command = draw_row_menu(workspace, layer);
  ImGui::PopStyleVar();
  if (dropped && *dropped < scene.layers.size()) move_layer(scene, *dropped, index);
  if (chosen || dropped) workspace.select(index);
  return command;
}

void LayersPanel::run(Command command, Workspace& workspace) {
  Scene& scene = workspace.scene();
  if (workspace.edits_whole_scene || workspace.selected_layer() == nullptr || !query_.empty()) return;
  if (command == Command::kRemove) workspace.selected = remove_layer(scene, workspace.selected);
  if (command == Command::kDuplicate && scene.layers.size() < limits::kLayers)
    workspace.selected = duplicate_layer(scene, workspace.selected);
  if (command == Command::kCopyLayer) {
    workspace.notices.attempt([&] {
      ImGui::SetClipboardText(selected_layer_as_text(workspace).c_str());
      workspace.notices.post("Copied the layer. Ctrl+V adds it to any scene.");
    });
  }
  renaming_ = command == Command::kRename;
  if (renaming_) expect_keyboard();
}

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
  if (named_row("Whole scene", "seed, colours", workspace.edits_whole_scene, side) || pressed_by_key())
    workspace.edits_whole_scene = true;
  std::optional<Command> chosen;
  for (size_t index = scene.layers.size(); index-- > 0;) {  // The front layer is on top.
    ImGui::PushID(int(index));
    if (const std::optional<Command> command = draw_row(workspace, index)) chosen = command;
    ImGui::PopID();
  }
  if (chosen) run(*chosen, workspace);
  if (scrolls) ImGui::EndChild();
  ImGui::PopStyleVar();
  ImGui::Spacing();
  workspace.notices.attempt([&] {
    if (draw_stack_buttons(context, !workspace.edits_whole_scene && workspace.selected_layer() != nullptr))
      workspace.edits_whole_scene = false;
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
  field_tab_stop(search_box_);
  ImGui::SetNextItemWidth(query_.empty() ? -FLT_MIN : -ImGui::GetFrameHeight());
  const bool entered = ImGui::InputTextWithHint("##search", "Search all parameters", &query_,
                                                ImGuiInputTextFlags_EnterReturnsTrue);
  list_control({"field", "Search all parameters", query_});
  // Clear the query after drawing the box, because on Esc the box restores the text that it began with.
  if (std::exchange(clear_search_, false)) query_.clear();
  if (query_.empty()) return;
  if (entered) pass_keyboard_on(search_box_);
  ImGui::SameLine(0, 0);
  const NoTabStops no_tab_stops;  // Esc does the same.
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

  Layer* layer = workspace.edits_whole_scene ? nullptr : workspace.selected_layer();
  // Each layer keeps its own scroll position, and text typed for one never lands in another.
  const std::string page =
      searching ? "search"
                : (layer != nullptr ? fmt::format("{} {}", workspace.selected, layer->type()) : "scene");
  ImGui::PushID(page.c_str());
  if (!as_one) ImGui::BeginChild("page");
  if (searching) {
    draw_search_page(context, query_);
  } else if (layer != nullptr) {
    draw_layer_page(context, workspace.selected, std::exchange(renaming_, false));
  } else {
    draw_scene_page(context);
  }
  if (!as_one) ImGui::EndChild();
  ImGui::PopID();
  if (as_one) ImGui::EndChild();
}

}  // namespace sky::ui
