#include "scene/pixel_palette.hpp"

namespace sky {
namespace {

PixelPalette pixel_palette(const char* name, std::initializer_list<unsigned> colors) {
  PixelPalette palette{name};
  for (const unsigned hex : colors) palette.colors.push_back(from_hex(hex));
  return palette;
}

}  // namespace

/// Scenes store these by name, so their colours never change.
const std::vector<PixelPalette>& built_in_palettes() {
  static const std::vector<PixelPalette> palettes{
      {},
      pixel_palette("cosmos",
                    {0x04040c, 0x0c0c22, 0x151a3c, 0x1f2c5e, 0x2b4486, 0x3a66b0, 0x5a94d6, 0x94c6f0,
                     0x1c0e2c, 0x321648, 0x522066, 0x7c2c80, 0xac4094, 0xd866a8, 0xf4a0c4, 0x0c2430,
                     0x12404c, 0x1c6468, 0x34948c, 0x74ccb4, 0x2c1216, 0x541c24, 0x882c30, 0xc04c38,
                     0xe88448, 0xf8bc6c, 0xfce8b0, 0x3c3448, 0x68607c, 0xa09cb4, 0xd8dcec, 0xffffff,
                     0x3c2c24, 0x644838, 0x906c54, 0xbc9874, 0xdcc4a0, 0x30485c, 0x547488, 0x84a8b8}),
      pixel_palette("dusk", {0x08061a, 0x150e32, 0x271650, 0x43206c, 0x6c2c82, 0xa03c8c, 0xd45c88, 0xf49078,
                             0xfcc888, 0xfff8e4, 0x142458, 0x1c4484, 0x2870ac, 0x44a8cc, 0x90dce4, 0x7470a8}),
      pixel_palette("ember",
                    {0x0a0408, 0x260a14, 0x501420, 0x8c2424, 0xcc4c24, 0xf08c34, 0xfccc6c, 0xfff8dc}),
      pixel_palette("frost",
                    {0x03060e, 0x0a162c, 0x122c50, 0x1c4c7c, 0x3078a8, 0x5cacd0, 0xa8dcec, 0xf8ffff}),
      pixel_palette("handheld", {0x0c1c10, 0x2c5434, 0x74a04c, 0xd8ecac}),
      pixel_palette("ink", {0x000000, 0xffffff})};
  return palettes;
}

std::vector<std::string_view> built_in_palette_names() {
  std::vector<std::string_view> names;
  for (const PixelPalette& palette : built_in_palettes()) names.emplace_back(palette.name);
  return names;
}

}  // namespace sky
