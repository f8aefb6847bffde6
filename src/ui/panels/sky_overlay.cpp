#include "ui/panels/sky_overlay.hpp"

#include <fmt/format.h>
#include <imgui_internal.h>

#include <glm/geometric.hpp>

#include "sights/resolved_scene.hpp"
#include "ui/panels/sight_card.hpp"
#include "ui/widgets/widgets.hpp"
#include "visiting/in_view.hpp"

namespace sky::ui {
namespace {

void draw_handle(const Handle& handle, const Viewport& viewport, bool lit) {
  constexpr std::array kNames{"Move the layer",   "Move the mask",    "Resize the mask",
                              "Resize the layer", "Turn the picture", "Aim the light"};
  const glm::vec2 centre = viewport.to_window(handle.point);
  const bool resizes = handle.kind == Handle::Kind::kMaskEdge || handle.kind == Handle::Kind::kLayerEdge;
  const char* sign = handle.kind == Handle::Kind::kTurn    ? icon::kRedo
                     : handle.kind == Handle::Kind::kLight ? icon::kSun
                                                           : nullptr;
  const float radius = em(resizes ? 0.5F : sign != nullptr ? 0.8F : 1);
  const ImU32 color = lit ? IM_COL32_WHITE : kAccent;
  if (sign != nullptr) {
    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    draw.AddCircleFilled(to_imgui(centre), radius, IM_COL32(0, 0, 0, 170));
    draw.AddText(to_imgui(centre - to_glm(ImGui::CalcTextSize(sign)) / 2.0F), color, sign);
  } else {
    draw_ring(centre, radius, color);
  }
  if (lit && !ImGui::IsAnyMouseDown()) ImGui::SetTooltip("%s", kNames[size_t(handle.kind)]);
  list_on_sky({"handle", kNames[size_t(handle.kind)]}, centre - radius, centre + radius);
}

/// Draws a faint line along the middle of the mask's soft edge, and its axis.
void draw_mask(const Scene& scene, const Layer& layer, const Viewport& viewport) {
  constexpr ImU32 kFaint = IM_COL32(255, 255, 255, 70);
  const MaskInView mask(layer.mask, scene.view, layer.parallax);
  if (!layer.mask.used() || !layer.visible || glm::length(mask.centre) + mask.radius > 100) return;
  const auto at = [&](double along, double across) {
    return to_imgui(
        viewport.to_window(mask.centre + along * mask.axis + across * glm::dvec2(-mask.axis.y, mask.axis.x)));
  };
  ImDrawList& draw = *ImGui::GetBackgroundDrawList();
  const double radius = mask.radius;
  draw.AddLine(at(0, 0), at(radius, 0), kFaint);
  if (layer.mask.shape == Mask::Shape::kDisc)
    return draw.AddCircle(at(0, 0), float(radius * viewport.size.y), kFaint, 96);
  if (layer.mask.shape == Mask::Shape::kGradient) return draw.AddLine(at(0, -20), at(0, 20), kFaint);
  const GreyImage& image = layer.mask.image;
  const double half = image.empty() ? radius : radius * image.width() / image.height();
  draw.AddQuad(at(-half, -radius), at(half, -radius), at(half, radius), at(-half, radius), kFaint);
}

}  // namespace

std::optional<Handle> SkyOverlay::handle_at(Workspace& workspace, const Viewport& viewport,
                                            glm::dvec2 mouse) {
  std::optional<Handle> front;
  for (const Handle& handle : handles_in(workspace.shown(), workspace.selected)) {
    if (glm::distance(viewport.to_window(handle.point), mouse) < em(1.1F)) front = handle;
  }
  return front;
}

void SkyOverlay::inspect(Workspace& workspace, const Viewport& viewport, glm::dvec2 mouse, MapStore& maps) {
  const Scene scene = workspace.shown();
  inspected_.reset();
  workspace.observer.navigator.drop_focus();
  if (const auto around = Neighbourhood::around(scene)) {
    const std::optional<Landmark> sight = pick_in_sky(scene, *around, viewport.to_view(mouse));
    if (!sight) return;
    workspace.select(sight->layer);
    return workspace.observer.navigator.set_focus(workspace.scene(), *sight);
  }
  // A tile's sights are its own, and are not where the endless sky has them.
  if (const auto sight = viewport.tiled ? std::nullopt : pick_sight(scene, viewport.to_view(mouse))) {
    workspace.select(sight->layer);
    return workspace.observer.navigator.set_focus(workspace.scene(), *sight);
  }
  const glm::dvec2 pixel = mouse - viewport.corner;
  const glm::dvec2 repeat =
      viewport.tiled ? glm::floor(pixel / viewport.size) * viewport.size : glm::dvec2(0);
  Scene seen = scene;
  if (viewport.tiled) seen.roll = 0;
  const std::optional<ListedStar> star = pick_star(seen, viewport.size, pixel - repeat, maps);
  if (!star) return;
  inspected_ = {scene,
                viewport.outline().point_at(star->pixel + repeat),
                {{"Star", std::to_string(star->id)},
                 {"Layer", fitted(star->layer->name, em(14))},
                 {"Brightness", fmt::format("{:.3f}", star->brightness)}}};
  if (const auto* settings = star->layer->as<StarMap>()) {
    if (const MapStore::Map map = maps.latest(settings->recipe, view_of(scene, *star->layer).salt))
      inspected_->facts.insert(inspected_->facts.begin(), {"Name", map->name_of_star(star->id)});
  }
  if (const auto kelvin = star->temperature())
    inspected_->facts.emplace_back("Temperature", fmt::format("{:.0f} K", *kelvin));
}

void SkyOverlay::draw_card(const Viewport& viewport) const {
  const glm::vec2 place = viewport.to_window(inspected_->point);
  draw_ring(place, em(0.8F), kAccent);
  // The card opens toward the middle of the window.
  const glm::vec2 pivot = glm::step(to_glm(ImGui::GetIO().DisplaySize) * 0.45F, place);
  begin_panel("star", place + (1.0F - 2.0F * pivot) * em(0.9F), pivot, {0, 0},
              kNoScrolling | ImGuiWindowFlags_NoInputs);
  if (ImGui::IsWindowAppearing()) ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
  draw_facts(inspected_->facts);
  ImGui::End();
}

void SkyOverlay::draw(Workspace& workspace, const Viewport& viewport, bool tuning) {
  if (workspace.scene().camera.used()) return;
  const bool over_sky = !ImGui::GetIO().WantCaptureMouse;
  const std::optional<Handle> hovered =
      over_sky ? handle_at(workspace, viewport, to_glm(ImGui::GetMousePos())) : std::nullopt;
  if (hovered || (over_sky && workspace.slides_layer)) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);
  if (const Layer* layer = workspace.selected_layer(); layer != nullptr && (tuning || hovered))
    draw_mask(workspace.shown(), *layer, viewport);
  for (const Handle& handle : handles_in(workspace.shown(), workspace.selected)) {
    const bool lit = hovered && hovered->layer == handle.layer && hovered->kind == handle.kind;
    if (lit || (tuning && handle.layer == workspace.selected)) draw_handle(handle, viewport, lit);
  }
  if (!inspected_) return;
  const Scene shown = workspace.shown();
  inspected_->scene.time = shown.time;
  inspected_->scene == shown ? draw_card(viewport) : inspected_.reset();
}

}  // namespace sky::ui
