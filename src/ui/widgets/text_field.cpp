#include "ui/widgets/text_field.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <map>

#include "ui/widgets/control_list.hpp"
#include "ui/widgets/keyboard_focus.hpp"

namespace sky::ui {
namespace {

struct Draft {
  std::string at_first;
  std::string text;
  int drawn_in = 0;  // A frame's number.
};
/// The text being typed in each field. There are two entries while the focus moves from one field to another.
std::map<ImGuiID, Draft> drafts;

}  // namespace

std::optional<std::string> text_field(const char* label, const std::string& current) {
  const int frame = ImGui::GetFrameCount();
  std::erase_if(drafts, [&](const auto& entry) { return entry.second.drawn_in < frame - 1; });
  const ImGuiID id = ImGui::GetID(label);
  // ImGui writes only text that differs from what it is given, so it must be given the draft.
  const auto kept = drafts.extract(id);
  Draft draft = kept ? kept.mapped() : Draft{current, current};
  field_tab_stop(id);
  ImGui::InputText(label, &draft.text, ImGuiInputTextFlags_AutoSelectAll);
  list_control({"field", "", draft.text});
  if (!ImGui::IsItemActive()) return draft.text != draft.at_first ? std::optional(draft.text) : std::nullopt;
  draft.drawn_in = frame;
  drafts[id] = std::move(draft);
  return std::nullopt;
}

bool is_being_typed_in(ImGuiID field) { return has_keyboard(field) || drafts.contains(field); }

}  // namespace sky::ui
