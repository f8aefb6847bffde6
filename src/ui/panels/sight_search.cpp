#include "ui/panels/sight_search.hpp"

#include <fmt/format.h>
#include <imgui_stdlib.h>

#include "direction/itinerary.hpp"
#include "editor/travel.hpp"
#include "scene/names.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/thumbnail.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {

bool SightSearch::clear() {
  clears_ = !query_.empty();
  return clears_;
}

void SightSearch::focus() {
  wants_focus_ = true;
  expect_keyboard();
}

bool SightSearch::draw_field() {
  if (std::exchange(wants_focus_, false)) {
    send_keyboard_to(ImGui::GetID("##find"));
    ImGui::SetScrollY(0);
  }
  field_tab_stop(ImGui::GetID("##find"));
  ImGui::SetNextItemWidth(query_.empty() ? -FLT_MIN : -ImGui::GetFrameHeight());
  const bool entered =
      ImGui::InputTextWithHint("##find", "Find a kind of sight, a name or an address", &query_,
                               ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  if (ImGui::IsItemEdited()) std::tie(typed_at_, goes_to_first_) = std::pair(ImGui::GetTime(), false);
  list_control({"field", "Find a sight", query_});
  // Clear the query after drawing the field, because on Esc the field restores the text that it began with.
  if (std::exchange(clears_, false)) query_.clear();
  if (!query_.empty()) {
    ImGui::SameLine(0, 0);
    const NoTabStops no_tab_stops;  // Esc does the same.
    if (icon_button(icon::kClose, "Clear the search")) query_.clear();
  }
  return entered;
}

void SightSearch::draw_suggestions(const Scene& scene) {
  if (!has_universe(scene)) return;
  const float end = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
  bool is_first = true;
  for (const char* words : {"Earth with a big moon", "Eclipse", "Ringed giant's moon", "Black hole", "Cities",
                            "Two suns", "Nebula"}) {
    const float width = ImGui::CalcTextSize(words).x + 2 * ImGui::GetStyle().FramePadding.x;
    if (!std::exchange(is_first, false) && ImGui::GetItemRectMax().x + em(0.25F) + width <= end)
      ImGui::SameLine(0, em(0.25F));
    if (button(words)) query_ = words;
  }
}

void SightSearch::draw_results(Context& context, FindResults& results) {
  Workspace& workspace = context.workspace;
  context.fonts.need(results.remark());
  if (!results.remark().empty()) note(results.remark());
  for (const Landmark& sight : results.named()) {
    ImGui::PushID(&sight);
    if (link_row(sight.name, sight.description.title, ImGui::GetContentRegionAvail().x) ||
        (!results.is_searching() && results.nearest().empty() && std::exchange(goes_to_first_, false)))
      workspace.observer.fly_to(sight);
    ImGui::PopID();
  }
  if (results.is_searching()) {
    ImGui::AlignTextToFramePadding();
    ImGui::TextDisabled("Searching%.*s", 1 + int(3 * ImGui::GetTime()) % 3, "...");
    ImGui::SameLine(em(6.5F));
    if (button("Stop")) results.stop();
    return;
  }
  const glm::vec2 size = thumbnail_size(2);
  for (size_t index = 0; index < results.nearest().size(); ++index) {
    const auto& [sight, picture] = results.nearest()[index];
    if (index % 2 == 1) ImGui::SameLine();
    ImGui::PushID(int(index));
    if (thumbnail_button(sight.name, context.thumbnails.of(picture), size) ||
        std::exchange(goes_to_first_, false))
      results.seeks_eclipses() ? watch_eclipse(workspace, sight) : fly_to_picture(workspace, sight, picture);
    ImGui::PopID();
    tooltip(fmt::format("{}. Click to {}.", sight.description.title,
                        results.seeks_eclipses() ? "watch its next eclipse" : "fly there"));
  }
  goes_to_first_ = false;
}

bool SightSearch::draw(Context& context) {
  constexpr double kPauseInTyping = 0.25;  // In seconds.
  Workspace& workspace = context.workspace;
  goes_to_first_ |= draw_field();
  if (trim(query_).empty()) {
    results_.reset();
    goes_to_first_ = false;
    draw_suggestions(workspace.scene());
    return false;
  }
  const bool is_current = results_ && results_->answers(workspace.scene(), query_);
  if (!is_current) results_.reset();
  if (!is_current && (goes_to_first_ || ImGui::GetTime() > typed_at_ + kPauseInTyping))
    results_.emplace(workspace.scene(), workspace.visited, query_);
  if (!results_ || results_->is_searching()) busy_in_frame_ = ImGui::GetFrameCount();
  if (!results_) return true;
  if (!workspace.notices.attempt([&] { results_->poll(); })) results_->stop();
  draw_results(context, *results_);
  if (!results_->is_searching() && results_->named().empty() && results_->nearest().empty())
    draw_suggestions(workspace.scene());
  return true;
}

}  // namespace sky::ui
