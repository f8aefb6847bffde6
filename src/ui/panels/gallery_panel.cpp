#include "ui/panels/gallery_panel.hpp"

#include <fmt/core.h>

#include "ui/widgets/thumbnail.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {

void GalleryPanel::draw(Context& context) {
  if (main_button(fmt::format("{}  Surprise me", icon::kMagic))) context.workspace.surprise();
  tooltip("Composes a whole new scene. Undo brings back this one.");
  ImGui::BeginChild("presets");
  const glm::vec2 size = thumbnail_size(2);
  const std::vector<std::string_view> names = preset_names();
  while (presets_.size() < names.size()) presets_.push_back(load_preset(names[presets_.size()]));
  for (size_t index = 0; index < names.size(); ++index) {
    if (index % 2 == 1) ImGui::SameLine();
    const gl::Target* picture =
        ImGui::IsRectVisible(to_imgui(size)) ? context.thumbnails.of(presets_[index]) : nullptr;
    if (thumbnail_button(title_of(names[index]), picture, size)) context.workspace.show(presets_[index]);
    tooltip(std::string(preset_summary(names[index])));
  }
  ImGui::EndChild();
}

}  // namespace sky::ui
