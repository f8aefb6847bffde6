#include "ui/widgets/large_panel.hpp"

#include "gl/objects.hpp"

namespace sky::ui {
namespace {

void clear_clip_rectangle(const ImDrawList* /*list*/, const ImDrawCmd* command) {
  const ImGuiIO& io = ImGui::GetIO();
  const glm::vec2 density = to_glm(io.DisplayFramebufferScale);
  const ImVec4 box = command->ClipRect;
  const glm::ivec2 low(glm::floor(glm::vec2(box.x, io.DisplaySize.y - box.w) * density));
  const glm::ivec2 high(glm::ceil(glm::vec2(box.z, io.DisplaySize.y - box.y) * density));
  const ImVec4 color = ImGui::GetStyleColorVec4(ImGuiCol_WindowBg);
  glScissor(low.x, low.y, high.x - low.x, high.y - low.y);
  glClearColor(color.x, color.y, color.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

}  // namespace

void begin_large_panel(const char* name, glm::vec2 corner, glm::vec2 size, ImGuiWindowFlags flags) {
  if (!gl::capabilities().software) return begin_panel(name, corner, {0, 0}, size, flags);
  begin_panel(name, corner, {0, 0}, size, flags | ImGuiWindowFlags_NoBackground);
  const glm::vec2 low = to_glm(ImGui::GetWindowPos());
  const glm::vec2 high = low + to_glm(ImGui::GetWindowSize());
  const float rounding = ImGui::GetStyle().WindowRounding;
  const float cap = std::ceil(2 * rounding) + 2;
  const ImU32 color = ImGui::GetColorU32(ImGuiCol_WindowBg) | IM_COL32_A_MASK;
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.PushClipRect({low.x, low.y + cap / 2}, {high.x, high.y - cap / 2});
  draw.AddCallback(clear_clip_rectangle, nullptr);
  draw.PopClipRect();
  draw.PushClipRectFullScreen();
  draw.AddRectFilled(to_imgui(low), {high.x, low.y + cap}, color, rounding);
  draw.AddRectFilled({low.x, high.y - cap}, to_imgui(high), color, rounding);
  draw.AddRect(to_imgui(low), to_imgui(high), ImGui::GetColorU32(ImGuiCol_Border), rounding);
  draw.PopClipRect();
}

}  // namespace sky::ui
