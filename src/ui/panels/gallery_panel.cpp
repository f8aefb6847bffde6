#include "ui/panels/gallery_panel.hpp"

#include <fmt/core.h>

#include "ui/widgets/thumbnail.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

bool thumbnail_button(std::string_view name, const gl::Target* thumbnail, glm::vec2 size) {
  const bool pressed = ImGui::InvisibleButton(std::string(name).c_str(), {size.x, size.y + em(1.4F)});
  tooltip(std::string(preset_summary(name)));
  const glm::vec2 low = to_glm(ImGui::GetItemRectMin());
  const bool hovered = ImGui::IsItemHovered();
  show_thumbnail(thumbnail, low, size, hovered);
  ImGui::GetWindowDrawList()->AddText({low.x, low.y + size.y + em(0.15F)},
                                      hovered ? kAccent : ImGui::GetColorU32(ImGuiCol_Text),
                                      title_of(name).c_str());
  return pressed;
}

}  // namespace

void GalleryPanel::draw(Context& context) {
  if (main_button(fmt::format("{}  Surprise me", icon::kMagic))) context.workspace.surprise();
  tooltip("Composes a whole new scene. Undo brings back this one.");
  ImGui::BeginChild("presets");
  const float width =
      std::max(std::floor((ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2), 2.0F);
  const glm::vec2 size(width, std::floor(width * 9 / 16));
  const std::vector<std::string_view> names = preset_names();
  if (sleep_.slept()) thumbnails_.clear();
  if (!complete()) {
    const Scene scene = lit_for_thumbnail(load_preset(names[thumbnails_.size()]));
    const Shot shot{glm::ivec2(16, 9) * int(em(1.25F))};
    gl::Target& thumbnail = thumbnails_.emplace_back();
    context.workspace.notices.attempt([&] {
      thumbnail.reshape(shot.size, GL_RGBA8);
      thumbnail.clear();
      context.studio.renderer.draw_in_tiles(scene, shot, thumbnail.canvas());
    });
  }
  for (size_t index = 0; index < names.size(); ++index) {
    if (index % 2 == 1) ImGui::SameLine();
    if (thumbnail_button(names[index], index < thumbnails_.size() ? &thumbnails_[index] : nullptr, size))
      context.workspace.show(load_preset(names[index]));
  }
  ImGui::EndChild();
}

}  // namespace sky::ui
