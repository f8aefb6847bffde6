// Small pictures of scenes.
#pragma once

#include "export/picture_job.hpp"

namespace sky::ui {

/// Stars alone would vanish at this size, so a scene with nothing else is brightened.
Scene brightened_for_thumbnail(Scene scene);
glm::ivec2 thumbnail_pixels();
gl::Target draw_thumbnail(OffscreenRenderer& offscreen, const Scene& scene);
/// Draws a thumbnail with a border, or only the border if `thumbnail` is null.
void show_thumbnail(const gl::Target* thumbnail, glm::vec2 corner, glm::vec2 size, bool lit);

/// The size of a thumbnail when `columns` of them fill the panel's width.
glm::vec2 thumbnail_size(int columns);
/// Says whether it was pressed. If it is `captioned`, its name is written under it.
bool thumbnail_button(const std::string& name, const gl::Target* thumbnail, glm::vec2 size,
                      bool captioned = true);

}  // namespace sky::ui
