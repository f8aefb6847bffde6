#include "editor/words/figure_words.hpp"

#include <fmt/format.h>

namespace sky {
namespace {

/// To so many digits, with commas between the thousands.
std::string about(double value, int digits = 2) {
  const int decimals = value > 0 ? digits - 1 - int(std::floor(std::log10(value))) : 0;
  if (decimals > 0) return fmt::format("{:.{}f}", value, decimals);
  const double unit = std::pow(10, -decimals);
  return fmt::format("{}", fmt::group_digits(std::llround(std::round(value / unit) * unit)));
}

std::string span_of_time(double hours) {
  if (hours < 1) return about(3600 * hours) + " seconds";
  return hours < 72 ? about(hours) + " hours" : about(hours / 24) + " days";
}

}  // namespace

std::vector<std::pair<std::string, std::string>> figure_rows(const Figures& figures) {
  constexpr double kFreezing = 273.15;
  const bool is_sun = figures.luminosity == 0;
  std::vector<std::pair<std::string, std::string>> rows{
      {"Size", about(2 * figures.radius_km, 3) + " km across"},
      {"Gravity", about(figures.gravity()) + " × Earth's"},
      {"Temperature",
       is_sun ? about(figures.kelvin) + " K"
              : fmt::format("{} °C ({:.0f} K)", std::lround(figures.kelvin - kFreezing), figures.kelvin)}};
  if (figures.day_hours)
    rows.emplace_back(is_sun ? "Turns in" : "Day",
                      figures.is_locked ? "endless on one side" : span_of_time(*figures.day_hours));
  if (is_sun) return rows;
  rows.emplace_back("Air", figures.air == nullptr ? "none"
                           : figures.pressure == 0
                               ? figures.air
                               : fmt::format("{} bar of {}", about(figures.pressure), figures.air));
  return rows;
}

}  // namespace sky
