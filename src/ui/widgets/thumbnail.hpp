// Small pictures of scenes.
#pragma once

#include "export/picture_job.hpp"

namespace sky::ui {

/// Stars alone would vanish at this size, so a scene with nothing else is brightened.
Scene brightened_for_thumbnail(Scene scene);
gl::Target draw_thumbnail(Studio& studio, const Scene& scene);
/// In a frame, which is empty if `thumbnail` is null.
void show_thumbnail(const gl::Target* thumbnail, glm::vec2 corner, glm::vec2 size, bool lit);

/// That of each of so many in a row across the panel.
glm::vec2 thumbnail_size(int columns);
/// Says whether it was pressed. If it is `captioned`, its name is written under it.
bool thumbnail_button(const std::string& name, const gl::Target* thumbnail, glm::vec2 size,
                      bool captioned = true);

}  // namespace sky::ui
