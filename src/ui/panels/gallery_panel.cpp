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
  if (sleep_.slept()) thumbnails_.clear();
  if (!complete()) {
    const Scene scene = load_preset(names[thumbnails_.size()]);
    gl::Target& thumbnail = thumbnails_.emplace_back();
    context.workspace.notices.attempt([&] { thumbnail = draw_thumbnail(context.studio, scene); });
  }
  for (size_t index = 0; index < names.size(); ++index) {
    if (index % 2 == 1) ImGui::SameLine();
    if (thumbnail_button(title_of(names[index]), index < thumbnails_.size() ? &thumbnails_[index] : nullptr,
                         size))
      context.workspace.show(load_preset(names[index]));
    tooltip(std::string(preset_summary(names[index])));
  }
  ImGui::EndChild();
}

}  // namespace sky::ui
