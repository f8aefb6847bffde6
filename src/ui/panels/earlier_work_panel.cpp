#include "ui/panels/earlier_work_panel.hpp"

#include <fmt/format.h>
#include <imgui_internal.h>

#include "editor/restoring.hpp"
#include "editor/words/wording.hpp"
#include "ui/widgets/thumbnail.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

float card_height() { return std::round(em(3.8F)); }

std::string age_of(const RecoveryCopy& copy) {
  const auto age = std::filesystem::file_time_type::clock::now() - copy.written;
  return age_in_words(std::chrono::duration_cast<std::chrono::seconds>(age));
}

}  // namespace

const EarlierWorkPanel::Preview* EarlierWorkPanel::preview(Context& context, const RecoveryCopy& copy) {
  const auto found = previews_.find(copy.path);
  if (found != previews_.end() && found->second.written == copy.written) return &found->second;
  if (std::exchange(last_drawn_in_, ImGui::GetFrameCount()) == ImGui::GetFrameCount()) return nullptr;
  Preview& made = previews_[copy.path] = {copy.written, "It cannot be read"};
  try {
    const Scene scene = copy.scene();
    made.about = "Seed " + scene.seed;
    made.picture = draw_thumbnail(context.offscreen, scene);
  } catch (const std::exception&) {
    // It stays on the list, and restoring it says what is wrong.
  }
  return &made;
}

void EarlierWorkPanel::draw_card(Context& context, const RecoveryCopy& copy) {
  const glm::vec2 low = to_glm(ImGui::GetItemRectMin());
  const glm::vec2 size(std::round(card_height() * 16 / 9), card_height());
  const float left = low.x + size.x + em(0.6F);
  const float width = ImGui::GetItemRectMax().x - left;
  const bool hovered = ImGui::GetItemID() != 0 && ImGui::IsItemHovered();
  const Preview* seen = preview(context, copy);
  show_thumbnail(seen != nullptr && seen->picture ? &*seen->picture : nullptr, low, size, hovered);
  const std::string name = copy.file ? to_text(copy.file->filename()) : "Untitled";
  list_control({"button", name, seen != nullptr ? seen->about : ""});
  const auto line = [&](float row, const std::string& words, ImU32 color) {
    context.fonts.need(words);
    ImGui::GetWindowDrawList()->AddText({left, low.y + em(0.2F + 1.2F * row)}, color,
                                        fitted(words, width).c_str());
  };
  ImGui::PushFont(Fonts::bold());
  line(0, name, hovered ? kAccent : ImGui::GetColorU32(ImGuiCol_Text));
  ImGui::PopFont();
  line(1, age_of(copy), ImGui::GetColorU32(ImGuiCol_TextDisabled));
  if (seen != nullptr) line(2, seen->about, ImGui::GetColorU32(ImGuiCol_TextDisabled));
}

void EarlierWorkPanel::draw_list(Context& context) {
  Workspace& workspace = context.workspace;
  const std::vector<RecoveryCopy> copies = workspace.kept_work.earlier();
  ImGui::BeginChild("earlier work");
  note(copies.empty() ? "Nothing is here yet. Work that you leave unsaved, by quitting or for another scene, "
                        "is kept here."
                      : "Work that you left unsaved. Click to open it.");
  for (const RecoveryCopy& copy : copies) {
    ImGui::PushID(to_text(copy.path).c_str());
    const float width = std::max(ImGui::GetContentRegionAvail().x - ImGui::GetFrameHeight(), 1.0F);
    // The list shifts after a click, so the second of a double-click would land on other work.
    if ((ImGui::InvisibleButton("card", {width, card_height()}) &&
         ImGui::GetIO().MouseClickedLastCount[0] < 2) ||
        pressed_by_key())
      restore(workspace, copy);
    else if (ImGui::IsItemVisible())
      draw_card(context, copy);
    if (copy.file) tooltip(to_text(*copy.file));
    ImGui::SameLine(0, 0);
    if (icon_button(icon::kTrash, "Discard…")) ImGui::OpenPopup("discard");
    if (ImGui::BeginPopup("discard")) {
      if (menu_item("Discard")) discard(workspace, copy);
      ImGui::EndPopup();
    }
    ImGui::PopID();
  }
  ImGui::EndChild();
}

bool EarlierWorkPanel::draw_offer(Context& context, float free_width) {
  Workspace& workspace = context.workspace;
  if (!workspace.kept_work.offered) return false;
  const RecoveryCopy copy = *workspace.kept_work.offered;
  ImGui::SetNextWindowBgAlpha(1);
  begin_panel("recovery", {free_width / 2, em(3.7F)}, {0.5, 0}, {em(22), 0});
  if (closable_heading("Pick up where you left off?", "Not now")) workspace.kept_work.offered.reset();
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, card_height()});
  draw_card(context, copy);
  ImGui::Spacing();
  ImGui::PushStyleColor(ImGuiCol_Button, kAccentFill);
  if (button("Restore  (Enter)")) recover(workspace);
  ImGui::PopStyleColor();
  ImGui::SameLine();
  if (button("Discard")) discard(workspace, copy);
  bool wants_list = false;
  if (const auto others = std::ssize(workspace.kept_work.earlier()) - int(copy.unsaved); others > 0) {
    ImGui::SameLine();
    wants_list = button(fmt::format("{} more…", others));
  }
  ImGui::End();
  if (wants_list && copy.unsaved) workspace.kept_work.offered.reset();  // The list has it too.
  return wants_list;
}

}  // namespace sky::ui
