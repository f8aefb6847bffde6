#include "app/control_report.hpp"

#include <nlohmann/json.hpp>

#include "formats/scene_text.hpp"
#include "storage/atomic_file.hpp"
#include "ui/widgets/control_list.hpp"

namespace sky {

ControlReport::ControlReport() {
  if (const char* name = SDL_getenv("STARFIELD_CONTROLS"); name != nullptr && *name != '\0')
    file_ = to_path(name);
}

void ControlReport::handle(const SDL_Event& event) {
  // A new panel takes a frame to be measured, and another to be moved inside the window.
  constexpr int kFramesToLayOut = 3;
  if (file_ && event.type == SDL_KEYDOWN && event.key.keysym.scancode == SDL_SCANCODE_RSHIFT)
    frames_left_ = kFramesToLayOut;
}

void ControlReport::begin_frame() const {
  if (frames_left_ == 1) ui::begin_control_list();
}

void ControlReport::end_frame(const std::function<Sky()>& describe_sky) {
  if (!file_ || !pending() || --frames_left_ > 0) return;
  const Sky sky = describe_sky();
  ui::list_on_sky({"scene", sky.state, nlohmann::json(write_scene(sky.scene)).dump()}, sky.viewport.corner,
                  sky.viewport.corner + sky.viewport.size);
  write_file(*file_, ui::end_control_list());
}

}  // namespace sky
