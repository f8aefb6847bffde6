#include "ui/widgets/theme.hpp"

#include <initializer_list>

namespace sky::ui {

void apply_theme(float scale) {
  ImGuiStyle style;
  ImGui::StyleColorsDark(&style);
  style.WindowPadding = {12, 10};
  style.FramePadding = {8, 4};
  style.ItemSpacing = {6, 5};
  style.ItemInnerSpacing = {6, 4};
  style.WindowMinSize = {1, 1};
  style.ScrollbarSize = 9;
  style.WindowRounding = 9;
  style.PopupRounding = 7;
  style.ChildRounding = style.FrameRounding = style.ScrollbarRounding = 5;
  style.ScaleAllSizes(scale);
  style.WindowMinSize = {1, 1};

  const auto set = [&](ImU32 color, std::initializer_list<ImGuiCol> roles) {
    for (const ImGuiCol role : roles) style.Colors[role] = ImGui::ColorConvertU32ToFloat4(color);
  };
  set(IM_COL32(228, 233, 242, 255), {ImGuiCol_Text});
  set(IM_COL32(146, 156, 176, 255), {ImGuiCol_TextDisabled});
  set(IM_COL32(14, 16, 24, 242), {ImGuiCol_WindowBg});
  set(IM_COL32(22, 25, 36, 255), {ImGuiCol_PopupBg, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive});
  set(IM_COL32(255, 255, 255, 22), {ImGuiCol_Border, ImGuiCol_Separator});
  set(IM_COL32(170, 190, 255, 20), {ImGuiCol_FrameBg});
  set(IM_COL32(170, 190, 255, 32), {ImGuiCol_Button});
  set(IM_COL32(170, 190, 255, 44),
      {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_HeaderHovered, ImGuiCol_ScrollbarGrab});
  set(IM_COL32(170, 190, 255, 66), {ImGuiCol_ButtonHovered, ImGuiCol_ScrollbarGrabHovered});
  set(IM_COL32(70, 140, 225, 80), {ImGuiCol_Header});
  set(kAccentFill, {ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_TextSelectedBg,
                    ImGuiCol_ScrollbarGrabActive, ImGuiCol_PlotHistogram});
  set(kAccent, {ImGuiCol_CheckMark, ImGuiCol_DragDropTarget});
  set(IM_COL32(0, 0, 0, 0), {ImGuiCol_ScrollbarBg});
  set(IM_COL32(0, 0, 0, 140), {ImGuiCol_ModalWindowDimBg});
  ImGui::GetStyle() = style;
}

}  // namespace sky::ui
