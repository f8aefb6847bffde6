#include "ui/panels/trail_bar.hpp"

#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

constexpr const char* kTrailSeparator = "›";

/// The names of the parts. If they do not fit, they are cut short from the galaxy on.
std::vector<std::string> fitted_names(const std::vector<Landmark>& sights, float width) {
  // A lone name would not say what it is the name of.
  if (sights.size() == 1 && sights[0].family == Family::kGalaxy)
    return {fitted(sights[0].name + " galaxy", width - em(0.7F))};
  const float separator = ImGui::CalcTextSize(kTrailSeparator).x;
  float excess = -width - separator;
  for (const Landmark& sight : sights)
    excess += ImGui::CalcTextSize(sight.name.c_str()).x + em(0.7F) + separator;
  std::vector<std::string> names;
  for (const Landmark& sight : sights) {
    const float whole = ImGui::CalcTextSize(sight.name.c_str()).x;
    names.push_back(fitted(sight.name, std::max(whole - excess, em(1.8F))));
    excess -= whole - ImGui::CalcTextSize(names.back().c_str()).x;
  }
  return names;
}

}  // namespace

float draw_trail(Workspace& workspace, glm::vec2 corner, float width) {
  const std::vector<Landmark>& sights = workspace.trail.sights();
  if (sights.empty()) return 0;
  const std::vector<std::string> names = fitted_names(sights, width - em(0.4F));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.2F), em(0.15F)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  begin_panel("trail", corner, {0, 0});
  ImGui::PopStyleVar(3);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {em(0.35F), em(0.15F)});
  ImGui::PushStyleColor(ImGuiCol_Button, 0);
  for (size_t index = 0; index < sights.size(); ++index) {
    if (index > 0) {
      ImGui::SameLine(0, 0);
      ImGui::TextDisabled("%s", kTrailSeparator);
      ImGui::SameLine(0, 0);
    }
    ImGui::PushID(int(index));
    const bool is_last = index + 1 == sights.size();
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetColorU32(is_last ? ImGuiCol_Text : ImGuiCol_TextDisabled));
    const bool pressed = ImGui::Button(names[index].c_str()) || pressed_by_key();
    list_control({"button", sights[index].name, kFamilyNames[size_t(sights[index].family)]});
    ImGui::PopStyleColor();
    tooltip(sights[index].description.title + ". Click to fly there.");
    if (pressed) workspace.observer.fly_to(sights[index]);
    ImGui::PopID();
  }
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  const float height = ImGui::GetWindowHeight() + em(0.4F);
  ImGui::End();
  return height;
}

}  // namespace sky::ui
