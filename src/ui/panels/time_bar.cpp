#include "ui/panels/time_bar.hpp"

#include <fmt/format.h>
#include <imgui_internal.h>

#include "editor/words/clock_words.hpp"
#include "landing/time_of_day.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/text_field.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

/// While the user types a time, this draws the field that has taken the place of the clock, and returns true.
bool draw_typed_time(Workspace& workspace, const std::string& shown, float width,
                     const std::function<void(const std::string&)>& go_to) {
  if (!is_being_typed_in(ImGui::GetID("##typed time"))) return false;
  ImGui::SetNextItemWidth(width);
  set_row_label("Typed time");
  if (const auto typed = text_field("##typed time", shown)) {
    workspace.notices.withdraw_errors();
    workspace.notices.attempt([&] { go_to(*typed); });
  }
  workspace.observer.playback.scrubbing = true;
  return true;
}

void start_typing_time() { send_keyboard_to(ImGui::GetID("##typed time")); }

/// Time has no ends, so the scrubber is a dial: a drag moves the clock on from where it is.
void draw_scrubber(Workspace& workspace) {
  constexpr double kSecondsPerEm = 4;
  const std::string words = clock_text(workspace.observer.time());
  const float width = std::max(em(4), ImGui::CalcTextSize(words.c_str()).x + em(1));
  if (draw_typed_time(workspace, words, width + em(2),
                      [&](const std::string& typed) { workspace.observer.set_time(parse_clock(typed)); }))
    return;
  const bool is_clicked =
      ImGui::Button((words + "###time").c_str(), {width, 0}) && ImGui::GetIO().MouseDragMaxDistanceSqr[0] < 4;
  list_control({"slider", "Time", fmt::format("{}", workspace.observer.time())});
  if (ImGui::IsItemHovered() || ImGui::IsItemActive()) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
  const Key key = control_tab_stop(ImGui::GetItemID());
  if (key == Key::kLeft || key == Key::kRight) workspace.observer.skip_time(key == Key::kRight ? 1 : -1);
  if (is_clicked || key == Key::kEnter) start_typing_time();
  workspace.observer.playback.scrubbing = ImGui::IsItemActive();
  if (!workspace.observer.playback.scrubbing)
    return tooltip("Drag to move through time, or click to type one.\nThe comma and full stop keys step it.");
  const double dragged = ImGui::GetMouseDragDelta(ImGuiMouseButton_Left, 0).x / em(1);
  ImGui::ResetMouseDragDelta();
  if (dragged != 0)
    workspace.observer.set_time(workspace.observer.time() +
                                dragged * kSecondsPerEm * workspace.observer.playback.rate());
}

/// On the ground, the clock is a slider for the time of day. Returns false anywhere else.
bool draw_hour(Workspace& workspace) {
  const Scene& scene = workspace.scene();
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  const std::optional<double> day = around && is_grounded(scene.camera, around->visited())
                                        ? length_of_day(scene, around->visited())
                                        : std::nullopt;
  if (!around || !day) return false;
  const double hour = hour_of_day(scene.camera, *around);
  auto wanted = float(hour);
  const auto go_to = [&](double other) { workspace.observer.set_time(time_of_hour(scene, other, *day)); };
  if (draw_typed_time(workspace, hour_text(hour), em(10),
                      [&](const std::string& typed) { go_to(parse_hour(typed)); }))
    return true;
  if (ImGui::Button((hour_text(hour) + "###hour digits").c_str(), {em(3.5F), 0}) || pressed_by_key())
    start_typing_time();
  list_control({"button", "Type the hour", hour_text(hour)});
  tooltip("Click to type an hour");
  ImGui::SameLine(0, em(0.1F));
  ImGui::SetNextItemWidth(em(6.4F));
  const bool is_moved = ImGui::SliderFloat("##hour", &wanted, 0.02F, 23.98F, "",
                                           ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
  list_control({"slider", "Time of day", fmt::format("{}", hour)});
  workspace.observer.playback.scrubbing = ImGui::IsItemActive();
  const Key key = control_tab_stop(ImGui::GetItemID());
  if (key == Key::kLeft || key == Key::kRight) workspace.observer.skip_time(key == Key::kRight ? 1 : -1);
  if (!workspace.observer.playback.scrubbing)
    tooltip("The time of day.\nThe comma and full stop keys step it.");
  if (is_moved && std::abs(wanted - hour) > 0.01) go_to(wanted);
  return true;
}

}  // namespace

float draw_time_bar(Workspace& workspace, float free_width) {
  const bool was_scrubbing = std::exchange(workspace.observer.playback.scrubbing, false);
  // A slowed clock may have made the motion too slow to see, and the control must then stay to undo that.
  const bool is_slowed = workspace.observer.playback.rate() < 1 && workspace.scene().bodies_move();
  if (workspace.observer.playback.motion().body_speed == 0 && !was_scrubbing && !is_slowed) return 0;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.2F), em(0.15F)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
  glm::vec2 corner(free_width - em(0.6F), ImGui::GetIO().DisplaySize.y - em(0.6F));
  const ImGuiWindow* status = ImGui::FindWindowByName("status");
  const bool is_crowded =
      status != nullptr && status->Rect().Max.x > corner.x - em(workspace.scene().camera.used() ? 19 : 13);
  if (is_crowded) corner.y = status->Pos.y - em(0.3F);
  begin_panel("time", corner, {1, 1});
  ImGui::PopStyleVar(2);
  if (icon_button(workspace.observer.playback.paused ? icon::kPlay : icon::kPause,
                  workspace.observer.playback.paused ? "Let time run  (P)" : "Stop time  (P)"))
    workspace.observer.playback.paused = !workspace.observer.playback.paused;
  ImGui::SameLine(0, em(0.1F));
  if (!draw_hour(workspace)) draw_scrubber(workspace);
  ImGui::SameLine(0, em(0.1F));
  if (icon_button(icon::kBack, "Slower  ([)")) workspace.observer.playback.change_rate(-1);
  ImGui::SameLine(0, 0);
  // The number has room for its widest value, so that the buttons stay under the pointer.
  const std::string rate = fmt::format("{}×", workspace.observer.playback.rate());
  const float room = ImGui::CalcTextSize("0.25×").x;
  const float left = ImGui::GetCursorPosX();
  ImGui::SetCursorPosX(left + (room - ImGui::CalcTextSize(rate.c_str()).x) / 2);
  ImGui::AlignTextToFramePadding();
  text(rate);
  ImGui::SameLine(left + room);
  if (icon_button(icon::kForward, "Faster  (])")) workspace.observer.playback.change_rate(1);
  const float height = ImGui::GetWindowHeight() + em(0.3F);
  ImGui::End();
  return is_crowded ? height : 0;
}

}  // namespace sky::ui
