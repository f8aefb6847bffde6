#include "ui/export/film/timeline.hpp"

#include <fmt/format.h>

#include "editor/travel.hpp"
#include "editor/words/clock_words.hpp"
#include "ui/export/guides.hpp"
#include "ui/widgets/text_field.hpp"
#include "ui/widgets/widgets.hpp"
#include "visiting/handover.hpp"

namespace sky::ui {
namespace {

bool is_tour(const ExportForm& form) { return form.motion == ExportForm::Motion::kTour; }

/// Whether a new key at this time would have room between its neighbours.
bool lies_between_keys(const TourTimes& times, double seconds) {
  constexpr double kNear = 0.25;
  const auto is_near = [&](const StopTimes& stop) { return std::abs(stop.arrives - seconds) < kNear; };
  return times.stops.size() > 1 && seconds < (times.loops ? times.end : times.stops.back().arrives) &&
         std::none_of(times.stops.begin(), times.stops.end(), is_near);
}

/// Time stands still while the next view is composed, or the film would have to race through all of that
/// time. It first moves on a little, so that the world is alive between the two keys.
void stop_time_after_key(Workspace& workspace) {
  constexpr double kSecondsAfterKey = 2;
  Observer& observer = workspace.observer;
  observer.set_time(observer.time() + kSecondsAfterKey * observer.playback.motion().pace);
  if (!std::exchange(observer.playback.paused, true))
    workspace.notices.post("Time is stopped, so the light stays as it is while you set up the next view.");
}

void draw_warning(const std::string& warning) {
  ImGui::AlignTextToFramePadding();
  note(warning, kWarning);
}

bool button_beside(const std::string& label) {
  same_line_if_it_fits(label);
  return button(label);
}

/// Warnings, with buttons that mend their causes.
void offer_remedies(Scene& scene, const FilmPreview& preview, std::optional<size_t> chosen) {
  if (has_unkeyed_settings(scene)) {
    draw_warning("Your new settings are in no key yet. Add a view, or");
    if (chosen && button_beside(fmt::format("Give them to key {}", *chosen + 1)))
      give_unkeyed_settings(scene, {&scene.bookmarks[*chosen], 1});
    if (button_beside("Use them throughout")) give_unkeyed_settings(scene, scene.bookmarks);
  }
  if (!preview.time_races()) return;
  draw_warning("Much time lies between two keys, so worlds will spin fast.");
  if (button_beside("Let time run calmly")) keep_only_last_moment(scene);
  tooltip("The last key keeps its light, and the others take what time gives them.");
}

}  // namespace

Bookmark Timeline::key_of_view(Workspace& workspace) const {
  // A key is meant for where a flight is going, and not for the middle of its way.
  if (!workspace.observer.moves_endlessly()) workspace.observer.finish_flight();
  Scene shown = preview.frame().value_or(workspace.observer.shown());
  if (shown.handover < Handover::kDissolved) shown.camera = {};
  return new_key(workspace.scene(), shown, workspace.observer.navigator.focus(workspace.scene()));
}

void Timeline::add_view(Context& context, ExportForm& form) {
  Workspace& workspace = context.workspace;
  Scene& scene = workspace.scene();
  if (!has_room_for_bookmark(workspace)) return;
  Bookmark key = key_of_view(workspace);
  const TourTimes times = preview.times();
  if (playhead_ && is_tour(form) && times.stops.size() == scene.bookmarks.size()) {
    chosen_ = insert_key(scene, times, std::move(key), *playhead_);
    jump_to_key(workspace, *chosen_);
  } else {
    scene.bookmarks.push_back(std::move(key));
    chosen_ = scene.bookmarks.size() - 1;
    if (scene.bookmarks.back().keeps_time) stop_time_after_key(workspace);
  }
  if (const auto length = std::exchange(typed_length_, std::nullopt)) scene.tour_seconds = *length;
  form.flow |= !is_tour(form) || scene.bookmarks.size() == 1;
  form.motion = ExportForm::Motion::kTour;
  workspace.observer.navigator.drop_focus();  // Its card would cover the next view.
  playhead_.reset();
  preview.stop();
}

void Timeline::show_stored_shot(const Scene& scene, ExportForm& form) {
  // Only the timeline makes bookmarks that keep their settings.
  const bool has_keys =
      std::any_of(scene.bookmarks.begin(), scene.bookmarks.end(), std::mem_fn(&Bookmark::keeps_settings));
  if (std::exchange(had_keys_, has_keys) || !has_keys || is_tour(form)) return;
  form.motion = ExportForm::Motion::kTour;
  form.flow = true;
}

void Timeline::draw_playing(Context& context, ExportForm& form) {
  const double length = preview.times().length;
  if (icon_button(preview.playing() ? icon::kPause : icon::kPlay, "Play this very film here", length > 0,
                  preview.playing())) {
    preview.toggle_playing();
    playhead_.reset();
  }
  if (is_compact_) {
    ImGui::SameLine();
    if (icon_button(icon::kPlus, "Add this view  (B)")) add_view(context, form);
    return;
  }
  const std::string label = fmt::format("{}  {} this view", icon::kPlus, playhead_ ? "Insert" : "Add");
  same_line_if_it_fits(label);
  ImGui::PushStyleColor(ImGuiCol_Button, kAccentFill);
  if (button(label, em(9))) add_view(context, form);
  ImGui::PopStyleColor();
  tooltip("The film will pass through this view, with this light and these settings.  (B)");
}

void Timeline::draw_chosen_key(Context& context, size_t index) {
  Workspace& workspace = context.workspace;
  const std::string label = fmt::format("Replace key {}", index + 1);
  same_line_if_it_fits(label);
  if (button(label)) replace_key(workspace.scene(), index, key_of_view(workspace));
  tooltip("Puts this view, its light and its settings in the key's place.");
  same_line_if_it_fits("");
  if (!icon_button(icon::kTrash, fmt::format("Remove key {}", index + 1))) return;
  remove_key(workspace.scene(), index);
  chosen_.reset();
}

void Timeline::draw_length(Context& context, ExportForm& form) {
  Scene& scene = context.workspace.scene();
  same_line_if_it_fits("Length 000.0 s");
  ImGui::AlignTextToFramePadding();
  ImGui::TextDisabled("Length");
  ImGui::SameLine(0, em(0.4F));
  ImGui::SetNextItemWidth(em(4));
  set_row_label("Length of the film");
  const auto typed =
      text_field("##length", fmt::format("{:g} s", std::round(100 * preview.times().length) / 100));
  tooltip(is_tour(form) ? "Type any length, and the whole tour is fitted to it. 0 is its own pace."
                        : "Type any length.");
  if (!typed) return;
  context.workspace.notices.attempt([&] {
    const double seconds = parse_clock(*typed), least = is_tour(form) ? 0 : ExportForm::kLength.min;
    if (seconds < least || seconds > ExportForm::kLength.max)
      throw InputError(fmt::format("a film is from {} to {} seconds long", least, ExportForm::kLength.max));
    (is_tour(form) ? scene.tour_seconds : form.length) = seconds;
    typed_length_ = is_tour(form) ? std::nullopt : std::optional(seconds);
  });
}

void Timeline::draw_options(Context& context, ExportForm& form) {
  Scene& scene = context.workspace.scene();
  if (chosen_ && *chosen_ < scene.bookmarks.size()) draw_chosen_key(context, *chosen_);
  if (!is_tour(form) || !scene.bookmarks.empty()) draw_length(context, form);
  if (is_tour(form) && form.flow && !form.loop && scene.bookmarks.size() > 1) {
    same_line_if_it_fits("Ease in");
    checkbox("Ease in", scene.ease_in);
    tooltip("The camera starts from rest.");
    same_line_if_it_fits("Ease out");
    checkbox("Ease out", scene.ease_out);
    tooltip("The camera comes to rest at the end.");
  }
  if (is_tour(form) && has_stated_times(scene)) {
    same_line_if_it_fits("Even speed");
    if (button("Even speed")) even_out(scene);
    tooltip("Spaces the keys so that the picture moves at one speed.");
  }
  same_line_if_it_fits("Thirds");
  draw_guide_choices(form.guides);
}

std::string Timeline::advice(const Scene& scene, const ExportForm& form) const {
  if (is_compact_) return "";
  if (!is_tour(form) || scene.bookmarks.empty())
    return "To direct your own shot, move to where it starts, and add that view.";
  if (scene.bookmarks.size() > 1) return "";
  return "Now add the next view. You can scroll, land (G), roll (Q and E), and change the "
         "time or any slider.";
}

void Timeline::draw(Context& context, ExportForm& form, glm::vec2 low, glm::vec2 high) {
  Workspace& workspace = context.workspace;
  show_stored_shot(workspace.scene(), form);
  if (form.has_path(workspace.scene())) {
    preview.update(context, form.film());
  } else {
    preview.close();
  }
  if (!is_tour(form) || chosen_ >= workspace.scene().bookmarks.size()) chosen_.reset();
  if (playhead_ && !lies_between_keys(preview.times(), *playhead_)) playhead_.reset();
  is_compact_ = high.x - low.x < em(24) || high.y - low.y < em(22);

  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.5F), em(0.4F)});
  begin_panel("timeline", {low.x, high.y}, {0, 1}, {high.x - low.x, 0});
  ImGui::PopStyleVar();
  // The panel grows upward, so a warning at its top moves no control.
  if (is_tour(form)) offer_remedies(workspace.scene(), preview, chosen_);
  draw_playing(context, form);
  if (!is_compact_) draw_options(context, form);
  const Track::Input input =
      track_.draw(context, preview, {playhead_, chosen_, is_compact_, advice(workspace.scene(), form)});
  if (input.scrubbed) playhead_ = preview.seconds();
  if (input.clicked_key) {
    chosen_ = input.clicked_key;
    playhead_.reset();
    preview.stop();
    jump_to_key(workspace, *input.clicked_key);
  }
  height_ = ImGui::GetWindowHeight();
  ImGui::End();
}

}  // namespace sky::ui
