#include "ui/widgets/fonts.hpp"

#include <cmath>

#include "formats/files.hpp"
#include "scene/embedded.hpp"
#include "scene/unicode.hpp"
#include "storage/user_folders.hpp"
#include "ui/widgets/theme.hpp"

namespace sky::ui {
namespace {

constexpr float kFontHeight = 16;
void add_font(std::string_view bytes, float height, const ImVector<ImWchar>& ranges, bool merge,
              float least_width = 0) {
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.MergeMode = merge;
  config.OversampleH = 2;
  config.GlyphMinAdvanceX = least_width;
  ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), int(bytes.size()), height,
                                             &config, ranges.Data);
}

}  // namespace

void Fonts::need(std::string_view text) {
  constexpr size_t kMostLetters = 3000;
  for (const char32_t point : code_points(text)) {
    if (point > 0xFF && point < 0xE000 && extra_.size() < kMostLetters && extra_.insert(point).second)
      outdated_ = true;
  }
}

bool Fonts::update(float scale, float density) {
  if (!outdated_ && scale == scale_ && density == density_) return false;
  outdated_ = false;
  scale_ = scale;
  density_ = density;
  ImGuiIO& io = ImGui::GetIO();
  io.Fonts->Clear();

  ImFontGlyphRangesBuilder letters;
  letters.AddRanges(io.Fonts->GetGlyphRangesDefault());
  letters.AddText("…−•›’“”");
  for (const char32_t point : extra_) letters.AddChar(ImWchar(point));
  letters_.clear();
  letters.BuildRanges(&letters_);
  ImFontGlyphRangesBuilder icons;
  for (const char* one : icon::kAll) icons.AddText(one);
  icons_.clear();
  icons.BuildRanges(&icons_);
  std::error_code ignored;
  // Inter has Latin, Greek and Cyrillic. Other letters come from the system, if it has them.
  if (!extra_.empty() && fallback_.empty() && std::filesystem::exists(fallback_font(), ignored))
    fallback_ = read_file(fallback_font(), 64 << 20);

  // Glyphs are drawn at the display's own resolution, or they would blur.
  const float height = std::round(kFontHeight * scale * density);
  for (const char* face : {"Inter-Regular.otf", "Inter-SemiBold.otf"}) {
    add_font(find_embedded(embedded_interface(), face), height, letters_, false);
    add_font(find_embedded(embedded_interface(), "fontawesome-webfont.ttf"), std::round(0.875F * height),
             icons_, true, height);
    if (!fallback_.empty()) add_font(fallback_, height, letters_, true);
  }
  io.FontGlobalScale = 1 / density;
  apply_theme(scale);
  return true;
}

}  // namespace sky::ui
