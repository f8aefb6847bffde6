#include "formats/color_names.hpp"

#include <map>
#include <string>

namespace sky {

std::optional<Color> named_color(std::string_view name) {
  static const std::map<std::string, unsigned> kNames{
      {"aqua", 0x00ffff},       {"aquamarine", 0x7fffd4},   {"azure", 0xf0ffff},
      {"beige", 0xf5f5dc},      {"black", 0x000000},        {"blue", 0x0000ff},
      {"brown", 0xa52a2a},      {"chartreuse", 0x7fff00},   {"coral", 0xff7f50},
      {"crimson", 0xdc143c},    {"cyan", 0x00ffff},         {"darkblue", 0x00008b},
      {"darkgreen", 0x006400},  {"darkorange", 0xff8c00},   {"darkred", 0x8b0000},
      {"darkviolet", 0x9400d3}, {"deeppink", 0xff1493},     {"forestgreen", 0x228b22},
      {"fuchsia", 0xff00ff},    {"gold", 0xffd700},         {"gray", 0x808080},
      {"green", 0x008000},      {"grey", 0x808080},         {"hotpink", 0xff69b4},
      {"indigo", 0x4b0082},     {"ivory", 0xfffff0},        {"khaki", 0xf0e68c},
      {"lavender", 0xe6e6fa},   {"lightblue", 0xadd8e6},    {"lightgreen", 0x90ee90},
      {"lime", 0x00ff00},       {"limegreen", 0x32cd32},    {"magenta", 0xff00ff},
      {"maroon", 0x800000},     {"midnightblue", 0x191970}, {"navy", 0x000080},
      {"olive", 0x808000},      {"orange", 0xffa500},       {"orangered", 0xff4500},
      {"orchid", 0xda70d6},     {"pink", 0xffc0cb},         {"plum", 0xdda0dd},
      {"purple", 0x800080},     {"red", 0xff0000},          {"royalblue", 0x4169e1},
      {"salmon", 0xfa8072},     {"seagreen", 0x2e8b57},     {"silver", 0xc0c0c0},
      {"skyblue", 0x87ceeb},    {"springgreen", 0x00ff7f},  {"steelblue", 0x4682b4},
      {"tan", 0xd2b48c},        {"teal", 0x008080},         {"tomato", 0xff6347},
      {"turquoise", 0x40e0d0},  {"violet", 0xee82ee},       {"white", 0xffffff},
      {"yellow", 0xffff00}};
  std::string joined(name);
  std::erase_if(joined, [](char letter) { return letter == ' ' || letter == '-' || letter == '_'; });
  const auto found = kNames.find(joined);
  return found != kNames.end() ? std::optional(from_hex(found->second)) : std::nullopt;
}

}  // namespace sky
