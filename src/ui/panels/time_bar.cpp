#include "ui/panels/time_bar.hpp"

#include <fmt/format.h>
#include <imgui_internal.h>

#include "landing/time_of_day.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

/// Such as "1:05" or "-2:00:30".
std::string clock_text(double time) {
  const auto seconds = int64_t(std::abs(time));
  const char* sign = time <= -1 ? "-" : "";
  return seconds < 3600
             ? fmt::format("{}{}:{:02}", sign, seconds / 60, seconds % 60)
             : fmt::format("{}{}:{:02}:{:02}", sign, seconds / 3600, seconds / 60 % 60, seconds % 60);
}

/// Time has no ends, so the scrubber is a dial: a drag moves the clock on from where it is.
void draw_scrubber(Workspace& workspace) {
  constexpr double kSecondsPerEm = 4;
  const std::string words = clock_text(workspace.observer.time());
  const float width = std::max(em(4), ImGui::CalcTextSize(words.c_str()).x + em(1));
  ImGui::Button((words + "###time").c_str(), {width, 0});
  list_control({"slider", "Time", fmt::format("{}", workspace.observer.time())});
  if (ImGui::IsItemHovered() || ImGui::IsItemActive()) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
  const Key key = control_tab_stop(ImGui::GetItemID());
  if (key == Key::kLeft || key == Key::kRight) workspace.observer.skip_time(key == Key::kRight ? 1 : -1);
  workspace.observer.playback.scrubbing = ImGui::IsItemActive();
  if (!workspace.observer.playback.scrubbing) return tooltip("Drag to move through time  (, and .)");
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
  const std::string words = fmt::format("{:02}:{:02}", int(hour), int(60 * hour) % 60);
  ImGui::SetNextItemWidth(em(9));
  const bool is_moved = ImGui::SliderFloat("##hour", &wanted, 0.02F, 23.98F, words.c_str(),
                                           ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
  list_control({"slider", "Time of day", fmt::format("{}", hour)});
  workspace.observer.playback.scrubbing = ImGui::IsItemActive();
  const Key key = control_tab_stop(ImGui::GetItemID());
  if (key == Key::kLeft || key == Key::kRight) workspace.observer.skip_time(key == Key::kRight ? 1 : -1);
  if (!workspace.observer.playback.scrubbing) tooltip("The time of day  (, and .)");
  if (is_moved && std::abs(wanted - hour) > 0.01)
    workspace.observer.set_time(workspace.observer.time() + (wanted - hour) / 24 * *day);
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
      status != nullptr && status->Rect().Max.x > corner.x - em(workspace.scene().camera.used() ? 18 : 13);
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
