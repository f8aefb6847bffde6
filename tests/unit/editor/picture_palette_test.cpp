#include "editor/layers/picture_palette.hpp"

#include <png.h>

#include "formats/pictures/picture_decoder.hpp"
#include "support.hpp"

namespace sky {
namespace {

/// The palette of a PNG that has 30 orange pixels, 20 blue ones, and 950 of `background`.
ColorScheme palette_of_logo(Rgba background) {
  std::vector<Rgba> pixels(1000, background);
  std::fill_n(pixels.begin() + 100, 30, Rgba{255, 128, 0, 255});
  std::fill_n(pixels.begin() + 500, 20, Rgba{0, 64, 255, 255});
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = 50;
  image.height = 20;
  image.format = PNG_FORMAT_RGBA;
  const ScratchFolder folder;
  EXPECT_NE(png_image_write_to_file(&image, (folder / "logo.png").c_str(), 0, pixels.data(), 0, nullptr), 0);
  return palette_of_file(folder / "logo.png");
}

TEST(PicturePalette, ColoursThatCannotBeSeenDoNotCount) {
  const ColorScheme on_black = palette_of_logo({0, 0, 0, 255});
  for (const uint8_t alpha : {uint8_t{0}, uint8_t{1}}) {
    const ColorScheme cut_out = palette_of_logo({0, 255, 0, alpha});
    EXPECT_EQ(cut_out.main, on_black.main);
    EXPECT_EQ(cut_out.second, on_black.second);
  }
  const Color on_green = palette_of_logo({0, 255, 0, 255}).main;
  EXPECT_GT(on_green.g, std::max(on_green.r, on_green.b));
}

}  // namespace
}  // namespace sky
