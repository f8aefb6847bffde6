#include "ui/export/film/track.hpp"

#include <fmt/format.h>
#include <imgui_internal.h>

#include "editor/bookmarks.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/thumbnail.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

/// The least round number of seconds that leaves room for a label.
double seconds_between_ticks(double pixels_a_second) {
  for (double power = 0.1;; power *= 10) {
    for (const double step : {power, 2 * power, 5 * power}) {
      if (step * pixels_a_second >= em(4.5F)) return step;
    }
  }
}

const gl::Target* picture_of_key(Context& context, const Bookmark& key) {
  Scene scene = scene_at(context.workspace.scene(), key);
  scene.handover = 1;
  scene.bookmarks.clear();
  // What only times the tour must not make the picture be drawn again.
  scene.tour_seconds = 0;
  scene.ease_in = scene.ease_out = false;
  return context.thumbnails.of(scene);
}

}  // namespace

bool Track::draw_ruler(FilmPreview& preview, const Axis& axis, double length) {
  const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos());
  const glm::vec2 size(std::max(ImGui::GetContentRegionAvail().x, 1.0F), ImGui::GetFrameHeight());
  ImGui::InvisibleButton("scrubber", to_imgui(size));
  const bool is_held = ImGui::IsItemActive() && length > 0;
  const Key key = length > 0 ? control_tab_stop(ImGui::GetItemID()) : Key::kNone;
  const bool is_stepped = key == Key::kLeft || key == Key::kRight;
  if (is_held) preview.show(axis.seconds_at(ImGui::GetMousePos().x));
  if (is_stepped) preview.step(key == Key::kRight ? 1 : -1);
  list_control({"slider", "Preview", fmt::format("{:.2f}", preview.seconds().value_or(0))});
  if (!is_held && length > 0) tooltip("Drag to see any moment of the film");

  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddRectFilled(to_imgui(corner), to_imgui(corner + size),
                     ImGui::GetColorU32(ImGui::IsItemHovered() ? ImGuiCol_FrameBgHovered : ImGuiCol_FrameBg),
                     em(0.25F));
  const double step = seconds_between_ticks(axis.pixels_a_second);
  const ImU32 dim = ImGui::GetColorU32(ImGuiCol_TextDisabled);
  for (int tick = 0; length > 0 && tick * step <= length + 1e-9; ++tick) {
    const float x = std::round(axis.x_of(tick * step));
    const std::string label = fmt::format("{:g} s", tick * step);
    draw.AddLine({x, corner.y + size.y - em(0.5F)}, {x, corner.y + size.y}, dim);
    if (x + em(0.3F) + ImGui::CalcTextSize(label.c_str()).x < corner.x + size.x)
      draw.AddText({x + em(0.3F), corner.y + ImGui::GetStyle().FramePadding.y}, dim, label.c_str());
  }
  return is_held || is_stepped;
}

bool Track::draw_key(Context& context, const TourTimes& times, const Axis& axis, size_t index, glm::vec2 size,
                     bool is_chosen) {
  Scene& scene = context.workspace.scene();
  const StopTimes& stop = times.stops[index];
  const glm::vec2 row = to_glm(ImGui::GetCursorScreenPos());
  const float x = std::round(axis.x_of(stop.arrives)), tip = em(0.4F);
  const glm::vec2 corner(x - std::round(size.x / 2), row.y + tip);
  ImGui::SetCursorScreenPos(to_imgui(corner));
  const std::string label = fmt::format("Key {}", index + 1);
  const bool is_released = ImGui::InvisibleButton(label.c_str(), to_imgui(size));
  ImGui::SetItemAllowOverlap();
  list_control({"handle", label, fmt::format("{:.2f}", stop.arrives)});
  const Key key = control_tab_stop(ImGui::GetItemID());
  if (ImGui::IsItemHovered() && index > 0) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
  if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left, em(0.25F))) {
    if (!drag_) drag_ = {times, axis};
    const double moved = ImGui::GetMouseDragDelta(ImGuiMouseButton_Left, 0).x / drag_->axis.pixels_a_second;
    retime_key(scene, drag_->times, index, std::round(10 * (drag_->times.stops[index].arrives + moved)) / 10);
    ImGui::SetTooltip("%.1f s", stop.arrives);
  } else {
    tooltip(fmt::format("{}, at {:.1f} s\nClick to go there{}.", scene.bookmarks[index].name, stop.arrives,
                        index > 0 ? ", or drag to change when" : ""));
  }
  if (key == Key::kLeft || key == Key::kRight)
    retime_key(scene, times, index, stop.arrives + (key == Key::kRight ? 0.1 : -0.1));

  ImDrawList& draw = *ImGui::GetWindowDrawList();
  const ImU32 color = is_chosen ? kAccent : ImGui::GetColorU32(ImGuiCol_Text);
  if (stop.leaves > stop.arrives)
    draw.AddRectFilled({x, row.y}, {axis.x_of(stop.leaves), row.y + tip}, kAccentFill);
  draw.AddTriangleFilled({x, row.y - 1}, {x + tip, row.y + tip}, {x - tip, row.y + tip}, color);
  const bool has_picture = size.x > size.y;
  show_thumbnail(has_picture ? picture_of_key(context, scene.bookmarks[index]) : nullptr, corner, size,
                 is_chosen || ImGui::IsItemHovered());
  const std::string number = std::to_string(index + 1);
  const glm::vec2 place =
      corner +
      glm::vec2(has_picture ? em(0.25F) : (size.x - ImGui::CalcTextSize(number.c_str()).x) / 2, em(0.1F));
  draw.AddText(to_imgui(place + 1.0F), IM_COL32_BLACK, number.c_str());
  draw.AddText(to_imgui(place), color, number.c_str());
  ImGui::SetCursorScreenPos(to_imgui(row));
  return (is_released && !drag_) || key == Key::kEnter || key == Key::kSpace;
}

Track::Input Track::draw(Context& context, FilmPreview& preview, const Look& look) {
  const TourTimes times = preview.times();
  const size_t keys =
      times.stops.size() == context.workspace.scene().bookmarks.size() ? times.stops.size() : 0;
  const glm::vec2 top = to_glm(ImGui::GetCursorScreenPos());
  const float width = ImGui::GetContentRegionAvail().x;
  const bool has_pictures = !look.is_low && float(keys) * em(4.5F) <= width;
  const glm::vec2 picture = glm::round(glm::vec2(16, 9) * em(0.27F));
  const glm::vec2 size = has_pictures ? picture : glm::vec2(std::round(em(1.3F)));
  const float margin = keys > 0 ? size.x / 2 : 0;
  const Axis axis =
      drag_ ? drag_->axis
            : Axis{top.x + margin, std::max(width - 2 * margin, 1.0F) / std::max(times.end, 0.01)};

  Input input{draw_ruler(preview, axis, times.length)};
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y + 1);
  for (size_t index = 0; index < keys; ++index) {
    if (draw_key(context, times, axis, index, size, look.chosen_key == index)) input.clicked_key = index;
  }
  const glm::vec2 row = to_glm(ImGui::GetCursorScreenPos());
  if (!look.advice.empty()) {
    ImGui::SetCursorScreenPos(to_imgui(row + glm::vec2(2 * margin + em(0.5F), em(0.4F))));
    note(look.advice);
    ImGui::SetCursorScreenPos(to_imgui(row));
  }
  ImGui::Dummy({1, (look.is_low ? size.y : picture.y) + em(0.4F)});
  if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) drag_.reset();
  if (const std::optional<double> seconds = preview.seconds() ? preview.seconds() : look.playhead) {
    const float x = std::round(axis.x_of(*seconds));
    ImGui::GetWindowDrawList()->AddRectFilled({x - 1, top.y},
                                              {x + 1, top.y + ImGui::GetFrameHeight() + em(0.2F)},
                                              preview.seconds() ? kAccent : kAccentFill);
  }
  return input;
}

}  // namespace sky::ui
