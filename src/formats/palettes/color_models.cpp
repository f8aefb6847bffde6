#include "formats/palettes/color_models.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace sky {
namespace {

double undo_lab_curve(double value) {
  constexpr double kKnee = 6.0 / 29;
  return value > kKnee ? value * value * value : 3 * kKnee * kKnee * (value - 4.0 / 29);
}

double srgb_of_linear(double light) {
  return light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
}

}  // namespace

Color color_of_inks(const glm::dvec3& inks, double black) { return (1.0 - inks) * (1 - black); }

Color color_of_hsb(double hue, double saturation, double brightness) {
  // Each channel rises and falls around the hue circle, a third of a turn after the one before.
  const glm::dvec3 phase = glm::fract(hue + glm::dvec3(0, 2, 1) / 3.0);
  const Color pure = glm::clamp(glm::abs(6.0 * phase - 3.0) - 1.0, 0.0, 1.0);
  return brightness * glm::mix(Color(1), pure, saturation);
}

Color color_of_lab(double lightness, double a, double b) {
  constexpr glm::dvec3 kWhite(0.96422, 1, 0.82521);
  // The rows of the matrix from XYZ under D50 to linear sRGB, with Bradford's adaptation.
  constexpr glm::dvec3 kRed(3.1338561, -1.6168667, -0.4906146);
  constexpr glm::dvec3 kGreen(-0.9787684, 1.9161415, 0.0334540);
  constexpr glm::dvec3 kBlue(0.0719453, -0.2289914, 1.4052427);
  const double y = (lightness + 16) / 116;
  const glm::dvec3 xyz =
      kWhite * glm::dvec3(undo_lab_curve(y + a / 500), undo_lab_curve(y), undo_lab_curve(y - b / 200));
  return {srgb_of_linear(glm::dot(kRed, xyz)), srgb_of_linear(glm::dot(kGreen, xyz)),
          srgb_of_linear(glm::dot(kBlue, xyz))};
}

}  // namespace sky
