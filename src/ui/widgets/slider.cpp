#include "ui/widgets/slider.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/text_field.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

/// The state of a drag on a slider. Only one slider is dragged at a time.
struct SliderDrag {
  enum class State { kPressed, kDragging };
  State state = State::kPressed;
  double share = 0;  // Not rounded, so that small moves add up.
};
SliderDrag slider_drag;

void drag(double& value, const Range& range, bool whole) {
  constexpr float kDragThreshold = 3;
  if (ImGui::IsMouseDragging(ImGuiMouseButton_Left, kDragThreshold))
    slider_drag.state = SliderDrag::State::kDragging;
  if (slider_drag.state != SliderDrag::State::kDragging) return;
  const double moved = ImGui::GetMouseDragDelta(ImGuiMouseButton_Left, 0).x / ImGui::GetItemRectSize().x *
                       (ImGui::GetIO().KeyShift ? 0.1 : 1);
  ImGui::ResetMouseDragDelta();
  slider_drag.share += moved;
  if (moved == 0) return;
  value = value_at(std::clamp(slider_drag.share, 0.0, 1.0), range);
  if (whole) value = std::round(value);
}

void draw_bar(double value, const Range& range, bool whole) {
  const glm::vec2 low = to_glm(ImGui::GetItemRectMin());
  const glm::vec2 high = to_glm(ImGui::GetItemRectMax());
  const float rounding = ImGui::GetStyle().FrameRounding;
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddRectFilled(to_imgui(low), to_imgui(high),
                     ImGui::GetColorU32(ImGui::IsItemHovered() ? ImGuiCol_FrameBgHovered : ImGuiCol_FrameBg),
                     rounding);
  // A range that spans zero fills from zero.
  const auto x_of = [&](double number) { return std::lerp(low.x, high.x, float(share_of(number, range))); };
  const float from = x_of(std::max(range.min, 0.0));
  draw.PushClipRect({std::min(from, x_of(value)), low.y}, {std::max(from, x_of(value)), high.y}, true);
  draw.AddRectFilled(to_imgui(low), to_imgui(high), kAccentFill, rounding);
  draw.PopClipRect();

  const float mark = std::min(std::max(x_of(value), low.x + rounding), high.x - rounding);
  draw.AddRectFilled({mark - em(0.25F), high.y - em(0.14F)}, {mark + em(0.25F), high.y}, kAccent, rounding);

  const glm::vec2 padding = to_glm(ImGui::GetStyle().FramePadding);
  const bool attached = range.unit == "×" || range.unit == "°";
  const std::string number =
      fmt::format("{:.{}g}{}", value, whole || std::abs(value) >= 1000 ? 6 : 4, attached ? range.unit : "");
  std::string unit(attached ? "" : range.unit);
  if (ImGui::CalcTextSize((number + " " + unit).c_str()).x > high.x - low.x - 2 * padding.x) unit.clear();
  draw.PushClipRect(to_imgui(low), to_imgui(high), true);
  draw.AddText(to_imgui(low + padding), ImGui::GetColorU32(ImGuiCol_Text), number.c_str());
  draw.AddText({high.x - padding.x - ImGui::CalcTextSize(unit.c_str()).x, low.y + padding.y},
               ImGui::GetColorU32(ImGuiCol_Text, 0.65F), unit.c_str());
  draw.PopClipRect();
}

}  // namespace

std::optional<std::string> slider(double& value, const Range& range, bool whole) {
  constexpr const char* kField = "##typed";
  const ImGuiID field = ImGui::GetID(kField);
  if (is_being_typed_in(field)) return text_field(kField, fmt::format("{}", value));

  field_tab_stop(field);
  const bool released =
      ImGui::InvisibleButton("slider", {std::max(ImGui::CalcItemWidth(), 1.0F), ImGui::GetFrameHeight()});
  if (ImGui::IsItemHovered() || ImGui::IsItemActive()) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
  if (ImGui::IsItemActivated()) slider_drag = {SliderDrag::State::kPressed, share_of(value, range)};
  if (ImGui::IsItemActive()) drag(value, range, whole);
  if (released && slider_drag.state == SliderDrag::State::kPressed) send_keyboard_to(field);
  draw_bar(value, range, whole);
  list_control({.kind = "slider", .value = fmt::format("{}", value), .id = field});
  return std::nullopt;
}

}  // namespace sky::ui
