#include "ui/panels/gallery_panel.hpp"

#include <fmt/format.h>

#include "editor/words/preset_groups.hpp"
#include "ui/widgets/thumbnail.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {

void GalleryPanel::draw_preset(Context& context, std::string_view name, glm::vec2 size) {
  if (!presets_.contains(name)) presets_.emplace(name, load_preset(name));
  const Scene& scene = presets_.at(name);
  const gl::Target* picture = ImGui::IsRectVisible(to_imgui(size)) ? context.thumbnails.of(scene) : nullptr;
  if (thumbnail_button(title_of(name), picture, size)) context.workspace.show(scene);
  tooltip(std::string(preset_summary(name)));
}

void GalleryPanel::draw(Context& context) {
  if (main_button(fmt::format("{}  Surprise me", icon::kMagic))) context.workspace.surprise();
  tooltip("Composes a whole new scene. Undo brings back this one.");
  ImGui::BeginChild("presets");
  const glm::vec2 size = thumbnail_size(2);
  for (const PresetGroup& group : preset_groups()) {
    heading(std::string(group.heading));
    for (size_t index = 0; index < group.presets.size(); ++index) {
      if (index % 2 == 1) ImGui::SameLine();
      draw_preset(context, group.presets[index], size);
    }
  }
  ImGui::EndChild();
}

}  // namespace sky::ui
