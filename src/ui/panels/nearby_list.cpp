#include "ui/panels/nearby_list.hpp"

#include "ui/widgets/thumbnail.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {

void NearbyList::look_around(const Scene& scene) {
  constexpr size_t kListed = 6;
  scene_.view = scene.view;
  if (scene_ != scene) thumbnails_.clear();
  scene_ = scene;
  sights_ = nearest_sights(scene, kListed);
  std::erase_if(thumbnails_, [&](const auto& entry) {
    return std::none_of(sights_.begin(), sights_.end(),
                        [&](const Landmark& sight) { return sight.id == entry.first; });
  });
}

void NearbyList::draw_next_thumbnail(Context& context) {
  const auto bare = std::find_if(sights_.begin(), sights_.end(),
                                 [&](const Landmark& sight) { return !thumbnails_.contains(sight.id); });
  if (bare == sights_.end()) return;
  Scene framed = scene_;
  framed.view = bare->view;
  gl::Target& thumbnail = thumbnails_[bare->id];
  context.workspace.notices.attempt([&] { thumbnail = draw_thumbnail(context.studio, framed); });
}

void NearbyList::draw(Context& context) {
  Workspace& workspace = context.workspace;
  if (sleep_.slept()) thumbnails_.clear();
  const bool at_rest = !workspace.travels() && !workspace.camera.dragging() && !ImGui::IsAnyItemActive();
  if (at_rest && scene_ != workspace.scene()) look_around(workspace.scene());
  if (at_rest) draw_next_thumbnail(context);

  const glm::vec2 size = thumbnail_size(2);
  const bool current = scene_.seed == workspace.scene().seed && scene_.layers == workspace.scene().layers;
  for (size_t index = 0; index < sights_.size(); ++index) {
    const Landmark& sight = sights_[index];
    if (index % 2 == 1) ImGui::SameLine();
    const auto thumbnail = thumbnails_.find(sight.id);
    ImGui::PushID(int(index));
    const bool pressed =
        thumbnail_button(sight.name, thumbnail != thumbnails_.end() ? &thumbnail->second : nullptr, size);
    ImGui::PopID();
    tooltip(sight.description.title + ". Click to fly there.");
    if (pressed && current) workspace.fly_to(sight);
  }
}

}  // namespace sky::ui
