#include "ui/export/film/film_preview.hpp"

#include <imgui.h>

#include "visiting/handover.hpp"

namespace sky::ui {

/// A drag or a scroll on a frame of a tour goes on from that frame, so that it can become a key.
void FilmPreview::hand_view_to_user(Workspace& workspace) {
  Scene shown = frame().value();
  if (shown.handover < Handover::kDissolved) shown.camera = {};
  TimedView::of(shown).put_in(workspace.scene());
  workspace.observer.notice_edits();
}

void FilmPreview::update(Context& context, const FilmSettings& settings) {
  Workspace& workspace = context.workspace;
  Scene scene = workspace.shown_at_last_rest();
  const Camera& camera = workspace.observer.camera;
  if (settings_.tour && film_ && place_ && (camera.dragging() || camera.zooming()))
    hand_view_to_user(workspace);
  if (!workspace.observer.at_rest() && (settings.tour || !TimedView::of(scene_).has_place_of(scene))) stop();
  if (settings.tour) {
    // A tour does not depend on the view, so it need not be planned again while that moves.
    scene.take_place_of({});
    if (!workspace.observer.at_rest()) scene.time = scene_.time;
  }
  if (scene != scene_ || settings != settings_) {
    film_.reset();
    has_failed_ = false;
  }
  scene_ = std::move(scene);
  settings_ = settings;
  // A tour is needed at once for the times of its keys. Another film is planned only when it is to be shown.
  if (!film_ && !has_failed_ && (place_ || settings.tour))
    has_failed_ =
        !workspace.notices.attempt([&] { film_.emplace(scene_, settings_, &context.offscreen.surveyor); });
  frames_ = film_ ? film_->frames() : settings.frames.value_or(0);
  if (has_failed_) stop();
  if (playing_ && place_)
    place_ = std::fmod(*place_ + std::min(ImGui::GetIO().DeltaTime, 1.0F) * settings.fps, frames_);
}

void FilmPreview::toggle_playing() {
  playing_ = !playing_;
  if (playing_ && place_.value_or(frames_) >= frames_ - 1) place_ = 0;
}

void FilmPreview::show(double seconds) {
  playing_ = false;
  place_ = std::clamp(std::round(seconds * settings_.fps), 0.0, std::max(frames_ - 1.0, 0.0));
}

void FilmPreview::step(int frames) { show(seconds().value_or(0) + frames / settings_.fps); }

std::optional<double> FilmPreview::seconds() const {
  return place_ ? std::optional(std::min(std::floor(*place_), frames_ - 1.0) / settings_.fps) : std::nullopt;
}

std::optional<Scene> FilmPreview::frame() const {
  return film_ && place_ ? std::optional(film_->frame(std::min(int(*place_), frames_ - 1))) : std::nullopt;
}

TourTimes FilmPreview::times() const {
  return {film_ ? film_->stops() : std::vector<StopTimes>(),
          std::max(frames_ - (settings_.loop ? 0 : 1), 0) / settings_.fps, frames_ / settings_.fps,
          settings_.loop};
}

}  // namespace sky::ui
