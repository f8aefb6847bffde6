#include "ui/panels/sight_search.hpp"

#include <imgui_stdlib.h>

#include "catalogue/address.hpp"
#include "scene/names.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/widgets.hpp"
#include "world/error.hpp"

namespace sky::ui {

bool SightSearch::clear() {
  clears_ = !query_.empty();
  return clears_;
}

void SightSearch::search(const Workspace& workspace) {
  constexpr size_t kMostFound = 12;
  const Scene& scene = workspace.document.scene();
  if (query_ == searched_query_ && scene.seed == searched_scene_.seed &&
      scene.layers == searched_scene_.layers)
    return;
  searched_query_ = query_;
  searched_scene_ = scene;
  found_.clear();
  if (query_.find(':') == std::string::npos) {
    found_ = workspace.visited.find(scene, query_, kMostFound);
    failure_ = "No sight that you have clicked, flown to or zoomed in on in this scene matches that.";
    return;
  }
  try {
    found_.push_back(sight_at(scene, query_));
  } catch (const InputError& error) {
    failure_ = sentence(error.what());
  }
}

bool SightSearch::draw(Workspace& workspace) {
  field_tab_stop(ImGui::GetID("##find"));
  ImGui::SetNextItemWidth(query_.empty() ? -FLT_MIN : -ImGui::GetFrameHeight());
  const bool entered =
      ImGui::InputTextWithHint("##find", "Find a visited sight, or an address", &query_,
                               ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  list_control({"field", "Find a sight", query_});
  // Clear the query after drawing the field, because on Esc the field restores the text that it began with.
  if (std::exchange(clears_, false)) query_.clear();
  if (!query_.empty()) {
    ImGui::SameLine(0, 0);
    const NoTabStops no_tab_stops;  // Esc does the same.
    if (icon_button(icon::kClose, "Clear the search")) query_.clear();
  }
  if (trim(query_).empty()) {
    searched_query_.clear();  // The same words may find more next time.
    return false;
  }
  search(workspace);
  if (found_.empty()) note(failure_);
  for (size_t index = 0; index < found_.size(); ++index) {
    ImGui::PushID(int(index));
    const Landmark& sight = found_[index];
    if (link_row(sight.name, sight.description.title, ImGui::GetContentRegionAvail().x) ||
        (entered && index == 0))
      workspace.observer.fly_to(sight);
    ImGui::PopID();
  }
  return true;
}

}  // namespace sky::ui
