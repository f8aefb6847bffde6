#include "ui/export/guides.hpp"

#include "ui/widgets/widgets.hpp"

namespace sky::ui {

void draw_guide_choices(Guides& guides) {
  checkbox("Thirds", guides.thirds);
  tooltip("Lines that divide the frame into thirds. They are not exported.");
  same_line_if_it_fits("Title-safe");
  checkbox("Title-safe", guides.title_safe);
  tooltip("The middle 90% of the frame, which every screen shows. It is not exported.");
}

void draw_guides(const Guides& guides, const Viewport& frame) {
  constexpr double kTitleMargin = 0.05;  // SMPTE ST 2046-1.
  ImDrawList& draw = *ImGui::GetBackgroundDrawList();
  const auto at = [&](glm::dvec2 share) { return glm::vec2(glm::floor(frame.corner + share * frame.size)); };
  // A dark line beside the light one shows on a bright sky.
  for (const float shift : {1.0F, 0.0F}) {
    const ImU32 color = shift > 0 ? IM_COL32(0, 0, 0, 70) : IM_COL32(255, 255, 255, 120);
    for (int line = 1; line < 3 && guides.thirds; ++line) {
      draw.AddLine(to_imgui(at({line / 3.0, 0}) + shift), to_imgui(at({line / 3.0, 1}) + shift), color);
      draw.AddLine(to_imgui(at({0, line / 3.0}) + shift), to_imgui(at({1, line / 3.0}) + shift), color);
    }
    if (guides.title_safe)
      draw.AddRect(to_imgui(at(glm::dvec2(kTitleMargin)) + shift),
                   to_imgui(at(glm::dvec2(1 - kTitleMargin)) + shift), color);
  }
}

void draw_screen_outlines(const std::vector<Screen>& screens, const Viewport& frame) {
  const Screen bounds = bounds_of(screens);
  const auto at = [&](glm::ivec2 place) {
    return glm::vec2(
        glm::round(frame.corner + glm::dvec2(place - bounds.corner) / glm::dvec2(bounds.size) * frame.size));
  };
  ImDrawList& draw = *ImGui::GetBackgroundDrawList();
  for (size_t index = 0; index < screens.size(); ++index) {
    const Screen& screen = screens[index];
    draw.AddRect(to_imgui(at(screen.corner)), to_imgui(at(screen.corner + screen.size)), kAccent);
    draw.AddText(to_imgui(at(screen.corner) + em(0.4F)), kAccent, std::to_string(index + 1).c_str());
  }
}

}  // namespace sky::ui
