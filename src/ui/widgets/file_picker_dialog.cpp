// How the file picker is drawn, and worked with the pointer and the keys.
#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>

#include "formats/paths.hpp"
#include "scene/names.hpp"
#include "storage/user_folders.hpp"
#include "ui/widgets/file_picker.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/text_field.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

/// ImGui lets the text of an active field be changed only from within it.
int replace_text(ImGuiInputTextCallbackData* field) {
  const auto& text = *static_cast<const std::optional<std::string>*>(field->UserData);
  if (!text) return 0;
  field->DeleteChars(0, field->BufTextLen);
  field->InsertChars(0, text->c_str());
  return 0;
}

}  // namespace

void FilePicker::draw_folder(Fonts& fonts) {
  if (icon_button(icon::kUp, "Parent folder", !is_root_folder(folder_))) enter(folder_.parent_path());
  ImGui::SameLine(0, 0);
  if (icon_button(icon::kHome, "Home folder")) enter(home_folder());
  ImGui::SameLine(0, 0);
  if (icon_button(icon::kPicture, "Pictures folder")) enter(pictures_folder());
  ImGui::SameLine();
  ImGui::SetNextItemWidth(-FLT_MIN);
  fonts.need(to_text(folder_));
  set_row_label("Folder");
  if (const auto typed = text_field("##folder", to_text(folder_))) enter(typed_path(folder_, trim(*typed)));
  if (ImGui::IsItemDeactivated() && pressed_key() == Key::kEnter && !to_replace_) focus_name();
}

void FilePicker::step_through_entries(int step) {
  const std::vector<Entry>& entries = listing_.entries;
  if (entries.empty()) return;
  const auto now =
      std::find_if(entries.begin(), entries.end(), [&](const Entry& entry) { return entry.name == name_; });
  const ptrdiff_t last = std::ssize(entries) - 1;
  const ptrdiff_t next = now == entries.end() ? (step > 0 ? 0 : last)
                                              : std::clamp<ptrdiff_t>(now - entries.begin() + step, 0, last);
  name_ = entries[size_t(next)].name;
  focus_name();
  ImGui::SetScrollFromPosY(ImGui::GetCursorStartPos().y +
                           (float(next) + 0.5F) * ImGui::GetTextLineHeightWithSpacing());
}

void FilePicker::draw_entries(Fonts& fonts) {
  if (is_reading() && reading_.ready()) listing_ = reading_.take();
  ImGui::BeginChild("entries", {0, -2 * ImGui::GetFrameHeightWithSpacing() - em(0.3F)}, true);
  if (listing_.entries.empty())
    note(is_reading() ? "Reading…"
                      : (listing_.error.empty() ? "No folders or matching files are here." : listing_.error));
  if (!to_replace_ && (pressed_key() == Key::kDown || pressed_key() == Key::kUp))
    step_through_entries(pressed_key() == Key::kDown ? 1 : -1);
  std::optional<Entry> picked;
  ImGuiListClipper clipper;
  for (clipper.Begin(int(listing_.entries.size())); clipper.Step();) {
    for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
      const Entry& entry = listing_.entries[size_t(index)];
      fonts.need(entry.name);
      ImGui::PushID(index);
      if (ImGui::Selectable("##entry", entry.name == name_,
                            ImGuiSelectableFlags_AllowDoubleClick | ImGuiSelectableFlags_DontClosePopups))
        picked = entry;
      list_control({"button", entry.name});
      ImGui::SameLine(0, 0);
      text(std::string(entry.folder ? icon::kFolder : icon::kFile) + "  " + entry.name);
      ImGui::PopID();
    }
  }
  ImGui::EndChild();
  if (!picked) return;
  const bool twice = ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
  if (picked->folder && twice) {
    if (picked->name == name_) name_.clear();  // The typed name was this folder's.
    enter(folder_ / to_path(picked->name));
  }
  if (picked->folder) return;
  name_ = picked->name;
  if (twice) choose();
}

void FilePicker::draw_name() {
  const std::string label = "##name " + std::to_string(name_version_);
  const ImGuiID field = ImGui::GetID(label.c_str());
  if (std::exchange(focus_name_, false)) send_keyboard_to(field);
  // Tab completes the name, if it can.
  const size_t slash = name_.find_last_of(Path::preferred_separator == '/' ? "/" : "/\\") + 1;
  const bool completes = slash > 0 || listing_.completed(name_) != name_;
  std::optional<std::string> completion;
  if (completes && pressed_key() == Key::kTab && has_keyboard(field)) {
    const std::string before = name_.substr(0, slash);
    completion = before + (slash > 0 ? FolderListing::read(typed_path(folder_, before), question_->extensions)
                                     : listing_)
                              .completed(name_.substr(slash));
  }
  field_tab_stop(field, true, completes);
  ImGui::SetNextItemWidth(-FLT_MIN);
  const char* hint = naming_folder_                  ? "The name of the new folder"
                     : question_->extensions.empty() ? "This folder, or the name of a new one"
                                                     : "A name, or a whole path; Tab completes it";
  bool chosen =
      ImGui::InputTextWithHint(label.c_str(), hint, &name_,
                               ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll |
                                   ImGuiInputTextFlags_CallbackAlways,
                               replace_text, &completion);
  list_control({"field", "File name", name_});
  chosen = chosen || (pressed_key() == Key::kEnter && !controls_have_keyboard());
  ImGui::Dummy({0, 0});
  chosen = button(naming_folder_ ? "Make it" : question_->save_as ? "Save" : "Open", em(6)) || chosen;
  ImGui::SameLine();
  const bool cancelled = button("Cancel", em(6));
  ImGui::SameLine();
  if (question_->save_as && !naming_folder_ && error_.empty() && button("New folder", em(6))) {
    naming_folder_ = true;
    name_.clear();
    focus_name();
  }
  ImGui::SameLine();
  note(error_, kWarning);
  if (cancelled) return cancel();
  if (chosen) naming_folder_ ? make_new_folder() : choose();
}

void FilePicker::draw_confirmation() {
  const bool folder = question_->extensions.empty();
  note(fitted(to_text(to_replace_->filename()), em(12)) +
           (folder ? " is not empty. Replace any files of the same names?" : " already exists. Replace it?"),
       kWarning);
  // This button is far from Save, so that a double-click on Save cannot confirm the question before it is
  // read.
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() +
                       std::max(ImGui::GetContentRegionAvail().x - em(12.6F), em(6.5F)));
  const bool replace = ImGui::Button("Replace", {em(6), 0}) || pressed_key() == Key::kEnter;
  list_control({"button", "Replace"});
  ImGui::SameLine();
  if (ImGui::Button("Go back", {em(6), 0})) {
    to_replace_.reset();
    focus_name();
  }
  list_control({"button", "Go back"});
  if (replace && to_replace_) answer(Path(*to_replace_));
}

void FilePicker::draw(Fonts& fonts) {
  constexpr const char* kName = "file picker";
  check_upload();
  if (is_open() && !ImGui::IsPopupOpen(kName)) ImGui::OpenPopup(kName);
  if (!is_open()) reading_.abandon();
  const glm::vec2 window = to_glm(ImGui::GetIO().DisplaySize);
  ImGui::SetNextWindowPos(to_imgui(window / 2.0F), ImGuiCond_Always, {0.5, 0.5});
  ImGui::SetNextWindowSize(to_imgui(glm::max(glm::min(window - em(), glm::vec2(em(38), em(27))), em(10))));
  if (!ImGui::BeginPopupModal(kName, nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove))
    return;
  if (is_open()) {
    fonts.need(name_);
    heading(question_->title);
    draw_folder(fonts);
    draw_entries(fonts);
  }
  if (is_open()) to_replace_ ? draw_confirmation() : draw_name();
  if (!is_open()) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

}  // namespace sky::ui
