#include "ui/export/film_preview.hpp"

#include <imgui_internal.h>

#include <fmt/format.h>

#include "ui/parameters/parameter_rows.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {

void FilmPreview::draw(Context& context, const FilmSettings& settings) {
  Workspace& workspace = context.workspace;
  const Scene scene = workspace.shown_at_last_rest();
  // Moving the view changes where the film starts, so it ends the preview.
  if (!TimedView::of(scene_).has_place_of(scene)) stop();
  if (scene != scene_ || settings != settings_) film_.reset();
  scene_ = scene;
  settings_ = settings;

  if (icon_button(playing_ ? icon::kPause : icon::kPlay, "Play this very film here", true, playing_)) {
    playing_ = !playing_;
    place_ = place_.value_or(0);
  } else if (playing_ && place_) {
    *place_ += std::min(ImGui::GetIO().DeltaTime, 1.0F) * settings.fps;
  }
  ImGui::SameLine();
  const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos());
  const glm::vec2 size(std::max(ImGui::GetContentRegionAvail().x, 1.0F), ImGui::GetFrameHeight());
  ImGui::InvisibleButton("scrubber", to_imgui(size));
  const bool held = ImGui::IsItemActive();
  const Key key = control_tab_stop(ImGui::GetItemID());
  const bool stepped = key == Key::kLeft || key == Key::kRight;
  if (!film_ && (place_ || held || stepped) &&
      !workspace.notices.attempt([&] { film_.emplace(scene_, settings_, &context.offscreen.surveyor); }))
    stop();
  const double frames = film_ ? film_->frames() : 1;
  if (held) place_ = std::clamp((ImGui::GetMousePos().x - corner.x) / size.x, 0.0F, 1.0F) * (frames - 1);
  if (stepped) place_ = place_.value_or(0) + (key == Key::kRight ? 1 : frames - 1);
  if (place_) place_ = std::fmod(*place_, frames);
  ImGui::SetCursorScreenPos(to_imgui(corner));
  const std::string words =
      place_ ? fmt::format("{:.1f} of {:.1f} s", *place_ / settings.fps, frames / settings.fps) : "Preview";
  ImGui::ProgressBar(float(place_.value_or(0) / frames), to_imgui(size), words.c_str());
  list_control({.kind = "slider", .label = "Preview", .value = words, .id = ImGui::GetID("scrubber")});
}

std::optional<Scene> FilmPreview::frame() const {
  return film_ && place_ ? std::optional(film_->frame(int(*place_))) : std::nullopt;
}

void draw_tour_stops(Context& context, bool loops) {
  std::vector<Bookmark>& stops = context.workspace.scene().bookmarks;
  if (!section("Stops")) return;
  for (size_t index = 0; index < stops.size(); ++index) {
    ImGui::PushID(int(index));
    if (icon_button(icon::kUp, "Visit earlier", index > 0)) std::swap(stops[index], stops[index - 1]);
    ImGui::SameLine(0, 0);
    if (icon_button(icon::kDown, "Visit later", index + 1 < stops.size()))
      std::swap(stops[index], stops[index + 1]);
    ImGui::SameLine();
    text(fitted(stops[index].name, ImGui::GetContentRegionAvail().x));
    Bookmark plain;
    const RowSource rows{parameters_of(stops[index]), parameters_of(plain), parameters_of(plain)};
    if (index > 0 || loops) parameter_row(context, rows.now.find("travel"), rows);
    parameter_row(context, rows.now.find("hold"), rows);
    ImGui::PopID();
  }
}

}  // namespace sky::ui
