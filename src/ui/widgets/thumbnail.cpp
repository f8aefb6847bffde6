#include "ui/widgets/thumbnail.hpp"

#include "ui/widgets/widgets.hpp"

namespace sky::ui {

Scene brightened_for_thumbnail(Scene scene) {
  if (std::none_of(scene.layers.begin(), scene.layers.end(), std::mem_fn(&Layer::diffuse)))
    scene.image.exposure += 3;
  return scene;
}

glm::ivec2 thumbnail_pixels() { return glm::ivec2(16, 9) * int(em(1.25F)); }

gl::Target draw_thumbnail(OffscreenRenderer& offscreen, const Scene& scene) {
  const Shot shot{thumbnail_pixels()};
  gl::Target thumbnail;
  thumbnail.reshape(shot.size, GL_RGBA8);
  Scene shown = brightened_for_thumbnail(scene);
  // Pixel art gets pixels twice as large as true scale, because they would otherwise be too small to see.
  shown.image.scale_pixels(2 * shot.size.y / kReferenceHeight);
  offscreen.renderer.draw_in_tiles(shown, shot, thumbnail.canvas());
  return thumbnail;
}

void show_thumbnail(const gl::Target* thumbnail, glm::vec2 corner, glm::vec2 size, bool lit) {
  const float rounding = ImGui::GetStyle().FrameRounding;
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  if (thumbnail != nullptr) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): ImGui carries a GL name in its texture id.
    draw.AddImageRounded(ImTextureID(intptr_t(thumbnail->texture())), to_imgui(corner),
                         to_imgui(corner + size), {0, 1}, {1, 0}, IM_COL32_WHITE, rounding);
  }
  draw.AddRect(to_imgui(corner), to_imgui(corner + size), lit ? kAccent : ImGui::GetColorU32(ImGuiCol_Border),
               rounding);
}

glm::vec2 thumbnail_size(int columns) {
  const float gaps = float(columns - 1) * ImGui::GetStyle().ItemSpacing.x;
  const float width = std::max(std::floor((ImGui::GetContentRegionAvail().x - gaps) / float(columns)), 2.0F);
  return {width, std::floor(width * 9 / 16)};
}

bool thumbnail_button(const std::string& name, const gl::Target* thumbnail, glm::vec2 size, bool captioned) {
  const std::string caption = captioned ? name : "";
  const bool pressed =
      ImGui::InvisibleButton(("##" + caption).c_str(), {size.x, size.y + (caption.empty() ? 0 : em(1.4F))}) ||
      pressed_by_key();
  list_control({"button", name, thumbnail != nullptr ? "drawn" : "blank",
                ImGui::CalcTextSize(caption.c_str()).x > size.x});
  const glm::vec2 low = to_glm(ImGui::GetItemRectMin());
  const bool hovered = ImGui::IsItemHovered();
  show_thumbnail(thumbnail, low, size, hovered);
  ImGui::GetWindowDrawList()->AddText({low.x, low.y + size.y + em(0.15F)},
                                      hovered ? kAccent : ImGui::GetColorU32(ImGuiCol_Text), caption.c_str());
  return pressed;
}

}  // namespace sky::ui
