#include "ui/slider.hpp"

#include <fmt/core.h>
#include <imgui_internal.h>

#include <algorithm>

#include "scene/values.hpp"
#include "ui/text_field.hpp"
#include "ui/widgets.hpp"

namespace sky::ui {
namespace {

/// Only one slider is handled at a time.
struct Handling {
  ImGuiID id = 0;
  double share = 0;
  bool dragged = false;
  int typing_since = -1;  // A frame's number.
};
Handling handling;
/// The frame in which Tab left a slider, so that the next one drawn takes over the typing.
int tabbed_in = -1;

bool tab_pressed() {
#if IMGUI_VERSION_NUM < 18700
  return ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Tab));
#else
  return ImGui::IsKeyPressed(ImGuiKey_Tab);
#endif
}

double share_of(double value, const Range& range) {
  if (range.scale == Scale::kLog) return std::log(value / range.min) / std::log(range.max / range.min);
  return (value - range.min) / (range.max - range.min);
}

/// Rounded to a step that a person would type.
double value_at(double share, const Range& range, bool whole) {
  const double value = range.scale == Scale::kLog ? range.min * std::pow(range.max / range.min, share)
                                                  : std::lerp(range.min, range.max, share);
  const double span = range.scale == Scale::kLog ? value : range.max - range.min;
  const int decimals = whole ? 0 : std::max(2 - int(std::floor(std::log10(span))), 0);
  return std::clamp(parse_number(fmt::format("{:.{}f}", value, decimals)) + 0.0, range.min, range.max);
}

std::optional<std::string> type_in(double value) {
  const int frames = ImGui::GetFrameCount() - handling.typing_since;
  if (frames == 1) ImGui::SetKeyboardFocusHere();
  if (frames > 2 && tab_pressed()) {
    ImGui::ClearActiveID();
    tabbed_in = ImGui::GetFrameCount();
  }
  std::optional<std::string> typed = text_field("##typed", fmt::format("{}", value));
  if (frames > 2 && (!ImGui::IsItemActive() || tabbed_in == ImGui::GetFrameCount())) handling = {};
  return typed;
}

void draw_bar(double value, const Range& range) {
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
  const std::string number = fmt::format("{:.6g}{}", value, attached ? range.unit : "");
  const std::string unit(attached ? "" : range.unit);
  draw.PushClipRect(to_imgui(low), to_imgui(high), true);
  draw.AddText(to_imgui(low + padding), ImGui::GetColorU32(ImGuiCol_Text), number.c_str());
  draw.AddText({high.x - padding.x - ImGui::CalcTextSize(unit.c_str()).x, low.y + padding.y},
               ImGui::GetColorU32(ImGuiCol_Text, 0.65F), unit.c_str());
  draw.PopClipRect();
}

}  // namespace

std::optional<std::string> slider(double& value, const Range& range, bool whole) {
  const ImGuiID id = ImGui::GetID("slider");
  if (handling.id == id && handling.typing_since >= 0) return type_in(value);

  const float width = std::max(ImGui::CalcItemWidth(), 1.0F);
  const bool clicked = ImGui::InvisibleButton("slider", {width, ImGui::GetFrameHeight()});
  if (ImGui::IsItemHovered() || ImGui::IsItemActive()) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
  if (ImGui::IsItemActivated()) handling = {id, share_of(value, range)};
  if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left, handling.dragged ? 0 : 3)) {
    handling.dragged = true;
    const double moved =
        ImGui::GetMouseDragDelta(ImGuiMouseButton_Left, 0).x / width * (ImGui::GetIO().KeyShift ? 0.1 : 1);
    ImGui::ResetMouseDragDelta();
    handling.share += moved;
    if (moved != 0) value = value_at(std::clamp(handling.share, 0.0, 1.0), range, whole);
  }
  if ((clicked && !handling.dragged) || std::exchange(tabbed_in, -1) == ImGui::GetFrameCount())
    handling = {.id = id, .typing_since = ImGui::GetFrameCount()};
  draw_bar(value, range);
  return std::nullopt;
}

}  // namespace sky::ui
