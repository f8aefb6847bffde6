#include "ui/export/export_panel.hpp"

#include <fmt/format.h>

#include "editor/travel.hpp"
#include "editor/words/file_names.hpp"
#include "storage/browser.hpp"
#include "ui/export/film/tour_stops.hpp"
#include "ui/parameters/parameter_rows.hpp"
#include "ui/sharing.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

struct NamedSize {
  const char* name;
  int width;
  int height;
};
constexpr std::array<NamedSize, 13> kSizes{{{"216p", 384, 216},
                                            {"270p", 480, 270},
                                            {"360p", 640, 360},
                                            {"720p", 1280, 720},
                                            {"1080p", 1920, 1080},
                                            {"1440p", 2560, 1440},
                                            {"4K", 3840, 2160},
                                            {"8K", 7680, 4320},
                                            {"Ultrawide", 3440, 1440},
                                            {"Super ultrawide", 5120, 1440},
                                            {"Phone", 1440, 3120},
                                            {"Small texture", 1024, 1024},
                                            {"Large texture", 4096, 4096}}};

constexpr std::array kKinds{"Picture", "Layers", "Film", "Stars", "Skybox", "Sprite"};
constexpr std::array kAbout{
    "One still of the framed view. A PNG also holds its scene, so you can open it again.",
    ("A folder with one transparent PNG for each visible layer, and layers.json, for a game's parallax "
     "background."),
    "A film that starts from the framed view, or passes through the views that you add under it.",
    "A table for a game: the stars in the frame, or a star map with its names and lanes.",
    "The whole sphere, for a 3D game, with the view straight ahead. Drag the picture to look around."};

/// Tabs in one row, or in two if their labels would not fit.
void draw_wrapping_tabs(std::span<const char* const> names, int& chosen) {
  float widest = 0;
  for (const char* name : names) widest = std::max(widest, ImGui::CalcTextSize(name).x);
  const float tab_width = widest + 2 * ImGui::GetStyle().FramePadding.x;
  if (tab_width * float(names.size()) <= ImGui::GetContentRegionAvail().x) return tabs(names, chosen);
  const size_t first_row = (names.size() + 1) / 2;
  tabs(names.first(first_row), chosen);
  chosen -= int(first_row);
  tabs(names.subspan(first_row), chosen);
  chosen += int(first_row);
}

}  // namespace

void ExportPanel::draw_sizes(Context& context) {
  const glm::ivec2 screen = context.desktop.screen_size();
  std::vector<NamedSize> sizes{{"This screen", screen.x, screen.y}};
  sizes.insert(sizes.end(), kSizes.begin(), kSizes.end());
  const auto current = std::find_if(sizes.begin(), sizes.end(), [&](const NamedSize& size) {
    return glm::ivec2(size.width, size.height) == form_.size();
  });
  row_label("Size");
  constexpr const char* kAllScreens = "All my screens";
  if (!begin_list("##size", form_.spans_screens()    ? kAllScreens
                            : current != sizes.end() ? current->name
                                                     : "Custom"))
    return;
  if (const std::vector<Screen> screens = context.desktop.screens();
      form_.kind == ExportForm::Kind::kPicture && screens.size() > 1 &&
      menu_item(kAllScreens, fmt::format("{} pictures", screens.size()))) {
    form_.screens = screens;
    form_.size() = bounds_of(screens).size;
    form_.tileable = false;
  }
  for (const NamedSize& size : sizes) {
    if (!menu_item(size.name, fmt::format("{} × {}", size.width, size.height))) continue;
    form_.screens.clear();
    form_.size() = {size.width, size.height};
    shape_ = double(size.width) / size.height;
  }
  ImGui::EndCombo();
}

/// It waits until a size has been typed or dragged to its end.
void ExportPanel::follow_shape(Workspace& workspace) {
  if (ImGui::IsAnyItemActive()) return;
  const double shape = double(form_.size().x) / form_.size().y;
  const auto before = std::exchange(framed_, std::pair(form_.kind, shape));
  if (before && before->first == form_.kind && shape < 0.99 * before->second)
    keep_subject_in_frame(workspace, before->second, shape);
}

void ExportPanel::draw_settings(Context& context) {
  glm::ivec2& size = form_.size();
  const glm::ivec2 before = size;
  opened_.kind = form_.kind;
  ExportForm opened = opened_;
  ExportForm defaults{.kind = form_.kind};
  // Reset takes a GIF back to a GIF's size and frame rate.
  if (form_.is_gif()) {
    opened.film_size = defaults.film_size = defaults.gif_size;
    opened.fps = defaults.fps = defaults.gif_fps;
  }
  settings_rows(context, form_, opened, defaults);
  const auto side = [](double pixels) {
    return int(std::clamp<double>(std::round(pixels), 1, limits::kPictureSide));
  };
  if (!form_.keep_shape || std::abs(before.x - before.y * shape_) > 1 + shape_)
    shape_ = double(before.x) / before.y;
  if (form_.keep_shape && size.x != before.x) {
    size.y = side(size.x / shape_);
  } else if (form_.keep_shape && size.y != before.y) {
    size.x = side(size.y * shape_);
  }
}

void ExportPanel::draw_roll(Context& context) {
  Scene& scene = context.workspace.scene();
  // A camera's roll counts from its horizon, and leaps about while it looks down.
  if (scene.camera.used()) return;
  View unused;
  double level = 0;
  const RowSource rows{view_parameters(unused, scene.roll), view_parameters(unused, level),
                       view_parameters(unused, level)};
  Parameter roll = rows.now.find("roll");
  roll.help = "Turns the picture anticlockwise. So do Q and E, and a drag with Shift";
  parameter_row(context, roll, rows);
}

void ExportPanel::draw_skybox_rows(Context& context) {
  ImageSettings usual;
  const RowSource image{parameters_of(context.workspace.scene().image), parameters_of(usual),
                        parameters_of(usual)};
  parameter_row(context, image.now.find("field_of_view"), image);
  settings_rows(context, look_around);
  for (const std::string& warning : skybox_warnings(context.workspace.scene()))
    note(sentence(warning), kWarning);
}

/// A film and a skybox start where the view came to rest, as their previews do.
Scene ExportPanel::scene_to_export(Workspace& workspace) const {
  const bool starts_at_rest =
      form_.kind == ExportForm::Kind::kFilm || form_.kind == ExportForm::Kind::kSkybox;
  return starts_at_rest ? workspace.shown_at_last_rest() : workspace.shown();
}

void ExportPanel::start(Context& context, const Scene& scene, const Path& path) {
  context.exports.add(path,
                      [&](OffscreenRenderer& offscreen) { return form_.start(offscreen, scene, path); });
  last_ = path;
  timeline.preview.stop();  // It would take the processor from the export.
}

void ExportPanel::ask_where(Context& context) {
  const std::string extension = form_.extension();
  FilePicker::Question question{extension.empty() ? "Name a folder for the export" : "Export as"};
  if (!extension.empty()) question.extensions = {extension};
  question.save_as = suggested_name(context.workspace.document) + form_.name_ending() + extension;
  question.then = [this, &context, scene = scene_to_export(context.workspace)](const Path& path) {
    start(context, scene, path);
  };
  context.picker.ask(question);
}

void ExportPanel::draw_last_export(Context& context) {
  if (!last_ || browser() != nullptr) return;  // A browser asks nothing, so Export is as quick as Again.
  const float half = (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2;
  if (button("Again", half))
    start(context, scene_to_export(context.workspace), next_free_name(*last_, form_.extension()));
  tooltip("Exports at once, beside the last one, under the next free number.");
  ImGui::SameLine();
  if (button("Show in folder", half))
    context.workspace.notices.attempt([&] { context.desktop.show_folder(last_->parent_path()); });
}

void ExportPanel::offer_calm_loop(const Scene& scene) {
  if (form_.kind != ExportForm::Kind::kFilm || form_.motion != ExportForm::Motion::kSteady) return;
  const std::optional<double> calm = calm_loop_seconds(scene, form_.film());
  if (!calm) return;
  note("What turns in this view must go all the way round in one loop, and so will spin fast.", kWarning);
  if (button(fmt::format("Keep its own pace: {} s", *calm), ImGui::GetContentRegionAvail().x))
    form_.length = *calm;
}

/// The warnings, the preview and the buttons. A refused export keeps its button, greyed out, under the
/// reason.
void ExportPanel::draw_footer(Context& context) {
  const Scene scene = scene_to_export(context.workspace);
  ImGui::Spacing();
  if (context.workspace.solo) note("Solo is on, so only that layer is exported.", kWarning);
  const std::string refusal_reason = form_.refusal_reason(scene);
  if (refusal_reason.empty()) {
    for (const std::string& warning : format_warnings(scene, form_.extension()))
      note(sentence(warning), kWarning);
    if (form_.repeats() && scene.roll != 0) note(sentence(kTileIsLevel), kWarning);
    if (const std::string estimate = form_.size_estimate(scene); !estimate.empty()) note(estimate);
    offer_calm_loop(scene);
  } else {
    note(sentence(refusal_reason), kWarning);
  }
  ImGui::BeginDisabled(!refusal_reason.empty());
  if (main_button("Export…") && refusal_reason.empty()) ask_where(context);
  ImGui::EndDisabled();
  if (refusal_reason.empty()) draw_last_export(context);
  if (form_.kind == ExportForm::Kind::kPicture && !form_.repeats()) {
    if (button("Set as wallpaper", ImGui::GetContentRegionAvail().x)) set_wallpaper(context);
    tooltip("At the size of this screen.");
  }
  if (form_.is_framed())
    checkbox(is_film() ? "Keep the timeline on while I tune" : "Keep this frame on while I tune",
             keeps_frame_);
  if (form_.kind == ExportForm::Kind::kPicture && !form_.repeats()) draw_guide_choices(form_.guides);
}

void ExportPanel::draw(Context& context) {
  // A film has more settings than a small window holds, so they scroll above its button.
  // Where even that leaves them too little room, everything scrolls together.
  const bool pinned =
      form_.kind == ExportForm::Kind::kFilm && ImGui::GetContentRegionAvail().y > footer_height_ + em(12);
  ImGui::BeginChild("export", {0, pinned ? -footer_height_ : 0});
  int kind = int(form_.kind);
  draw_wrapping_tabs(kKinds, kind);
  form_.kind = ExportForm::Kind(kind);
  if (!frames_the_sky()) {
    sprite_page.draw(context, form_.sprite);
    context.workspace.preferences.exporting = form_.remembered();
    return ImGui::EndChild();
  }
  sprite_page.preview.stop();
  note(kAbout[size_t(kind)]);
  ImGui::Spacing();
  const bool skybox = form_.kind == ExportForm::Kind::kSkybox;
  if (form_.is_framed()) draw_sizes(context);
  draw_settings(context);
  if (form_.is_framed() && !form_.repeats()) draw_roll(context);
  if (form_.is_framed()) follow_shape(context.workspace);
  if (skybox) draw_skybox_rows(context);
  context.workspace.preferences.exporting = form_.remembered();
  const bool film = form_.kind == ExportForm::Kind::kFilm;
  if (film && timeline.is_compact()) timeline.draw_options(context, form_);
  if (film && form_.motion == ExportForm::Motion::kTour) draw_tour_stops(context, form_.loop);
  if (const glm::ivec2 size = form_.shot().size; film && size != form_.size())
    note(fmt::format("A video's sides are even, so this one will be {} × {}.", size.x, size.y));
  if (pinned) {
    ImGui::EndChild();
    ImGui::BeginChild("export_footer");
  }
  const float footer_top = ImGui::GetCursorPosY();
  draw_footer(context);
  footer_height_ = ImGui::GetCursorPosY() - footer_top;
  ImGui::EndChild();
}

void ExportPanel::draw_frame(const Viewport& frame) const {
  ImGui::GetBackgroundDrawList()->AddRect(to_imgui(frame.corner - 1.0),
                                          to_imgui(frame.corner + frame.size + 1.0),
                                          IM_COL32(255, 255, 255, frame.tiled ? 40 : 110));
  if (is_film() || (form_.kind == ExportForm::Kind::kPicture && !form_.repeats()))
    draw_guides(form_.guides, frame);
  if (form_.spans_screens()) draw_screen_outlines(form_.screens, frame);
}

Viewport ExportPanel::viewport(glm::dvec2 low, glm::dvec2 high) const {
  if (form_.kind == ExportForm::Kind::kSkybox) {
    const glm::dvec2 room = glm::max(high - low, 1.0);
    Viewport viewport = Viewport::fitted((low + high) / 2.0, room, room.x / room.y);
    viewport.sphere_camera = look_around.sphere_camera();
    viewport.transparent = form_.shot().transparent;
    return viewport;
  }
  // A tile is shown small enough for its neighbours to be seen on every side.
  Viewport viewport = Viewport::fitted((low + high) / 2.0, (high - low) * (form_.repeats() ? 0.45 : 1.0),
                                       double(form_.size().x) / form_.size().y);
  viewport.tiled = form_.repeats();
  viewport.transparent = form_.shot().transparent;
  viewport.export_rows = form_.size().y;
  return viewport;
}

}  // namespace sky::ui
