#include "ui/export/look_around.hpp"

#include <imgui.h>

#include <glm/trigonometric.hpp>
#include "ui/widgets/theme.hpp"

namespace sky::ui {
namespace {

constexpr Range kTurn{-180, 180, "°"};
constexpr Range kTilt{-90, 90, "°"};
constexpr Range kFieldOfView{20, 110, "°"};

double in_hundredths(double degrees) { return std::round(degrees * 100) / 100; }

}  // namespace

void LookAround::follow_pointer(const Viewport& viewport) {
  constexpr double kNotch = 1.15;
  ImGui::SetNextWindowPos(to_imgui(viewport.corner));
  ImGui::SetNextWindowSize(to_imgui(viewport.size));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin("look_around", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoNav |
                   ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoSavedSettings | ImGuiWindowFlags_NoFocusOnAppearing |
                   ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PopStyleVar();
  ImGui::InvisibleButton("sky", to_imgui(viewport.size));
  const ImGuiIO& io = ImGui::GetIO();
  if (ImGui::IsItemActive() && !ImGui::IsItemActivated()) {
    const double degrees_per_pixel = glm::degrees(sphere_camera().height()) / viewport.size.y;
    right_ = in_hundredths(std::remainder(right_ - io.MouseDelta.x * degrees_per_pixel, 360));
    up_ = in_hundredths(std::clamp(up_ + io.MouseDelta.y * degrees_per_pixel, kTilt.min, kTilt.max));
  }
  if (ImGui::IsItemHovered())
    field_of_view_ = std::clamp(in_hundredths(field_of_view_ * std::pow(kNotch, -io.MouseWheel)),
                                kFieldOfView.min, kFieldOfView.max);
  ImGui::End();
}

void LookAround::declare(Parameters& parameters) {
  parameters.group("Look around");
  parameters.add("right", right_, kTurn, "Or drag the picture. This changes nothing in the export");
  parameters.add("up", up_, kTilt, "Or drag the picture. This changes nothing in the export");
  parameters.add("field_of_view", field_of_view_, kFieldOfView,
                 "Or scroll on the picture. This changes nothing in the export");
  parameters.label({{"field_of_view", "Preview's height"}});
}

SphereCamera LookAround::sphere_camera() const {
  return SphereCamera::camera(TangentFrame::at(glm::radians(glm::dvec2(right_, up_))),
                              glm::radians(field_of_view_));
}

}  // namespace sky::ui
