#include "ui/export/look_around.hpp"

#include <imgui.h>

#include <glm/trigonometric.hpp>
#include "ui/widgets/theme.hpp"

namespace sky::ui {
namespace {

constexpr Range kTurn{-180, 180, "°"};
constexpr Range kTilt{-90, 90, "°"};
constexpr Range kLensHeight{20, 110, "°"};

double in_hundredths(double degrees) { return std::round(degrees * 100) / 100; }

}  // namespace

void LookAround::follow_pointer(const Stage& stage) {
  constexpr double kNotch = 1.15;
  ImGui::SetNextWindowPos(to_imgui(stage.corner));
  ImGui::SetNextWindowSize(to_imgui(stage.size));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin("look_around", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoNav |
                   ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoSavedSettings | ImGuiWindowFlags_NoFocusOnAppearing |
                   ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PopStyleVar();
  ImGui::InvisibleButton("sky", to_imgui(stage.size));
  const ImGuiIO& io = ImGui::GetIO();
  if (ImGui::IsItemActive() && !ImGui::IsItemActivated()) {
    const double degrees_a_pixel = glm::degrees(sphere_camera().height()) / stage.size.y;
    right_ = in_hundredths(std::remainder(right_ - io.MouseDelta.x * degrees_a_pixel, 360));
    up_ = in_hundredths(std::clamp(up_ + io.MouseDelta.y * degrees_a_pixel, kTilt.min, kTilt.max));
  }
  if (ImGui::IsItemHovered())
    height_ = std::clamp(in_hundredths(height_ * std::pow(kNotch, -io.MouseWheel)), kLensHeight.min,
                         kLensHeight.max);
  ImGui::End();
}

void LookAround::declare(Parameters& parameters) {
  parameters.group("Look around");
  parameters.add("right", right_, kTurn, "Or drag the picture. This changes nothing in the export");
  parameters.add("up", up_, kTilt, "Or drag the picture. This changes nothing in the export");
  parameters.add("lens", height_, kLensHeight,
                 "Or scroll on the picture. This changes nothing in the export");
  parameters.label({{"lens", "Preview's height"}});
}

SphereCamera LookAround::sphere_camera() const {
  return SphereCamera::camera(TangentFrame::at(glm::radians(glm::dvec2(right_, up_))), glm::radians(height_));
}

}  // namespace sky::ui
