#pragma once

#include "ui/context.hpp"
#include "ui/export/export_form.hpp"
#include "ui/export/film/timeline.hpp"
#include "ui/export/look_around.hpp"
#include "ui/export/sprite_page.hpp"
#include "ui/viewport.hpp"

namespace sky::ui {

class ExportPanel {
 public:
  explicit ExportPanel(const Preferences& preferences) { form_.recall(preferences.exporting); }

  void draw(Context& context);
  /// Whether the export is a film, which has a timeline while its frame shows.
  bool is_film() const { return form_.kind == ExportForm::Kind::kFilm; }
  void draw_timeline(Context& context, glm::vec2 low, glm::vec2 high) {
    timeline.draw(context, form_, low, high);
  }
  void add_key(Context& context) { timeline.add_view(context, form_); }
  /// The outline of the export, and its guides.
  void draw_frame(const Viewport& frame) const;
  Timeline timeline;
  LookAround look_around;
  SpritePage sprite_page;
  /// Whether the export shows the sky, which then gets a frame in the window.
  bool frames_the_sky() const { return form_.kind != ExportForm::Kind::kSprite; }
  void open_sprite_of_chosen_sight() {
    form_.kind = ExportForm::Kind::kSprite;
    form_.sprite.subject = SpriteForm::Subject::kChosenSight;
  }
  /// Whether the frame stays on while other panels are used.
  bool keeps_frame() const { return keeps_frame_ && form_.is_framed(); }
  void follow(const PictureSettings& picture) {
    form_.follow(picture);
    opened_ = {};
    opened_.follow(picture);
  }
  /// The export's framing, within the area that the panels leave free.
  Viewport viewport(glm::dvec2 low, glm::dvec2 high) const;

 private:
  void draw_sizes(Context& context);
  void follow_shape(Workspace& workspace);
  void draw_settings(Context& context);
  void draw_roll(Context& context);
  void draw_skybox_rows(Context& context);
  Scene scene_to_export(Workspace& workspace) const;
  void ask_where(Context& context);
  void start(Context& context, const Scene& scene, const Path& path);
  void draw_last_export(Context& context);
  void offer_calm_loop(const Scene& scene);
  void draw_footer(Context& context);

  bool keeps_frame_ = false;
  float footer_height_ = 0;  // Measured in the previous frame.
  // The aspect ratio for `keep_shape`. Deriving it from rounded sizes would let it drift.
  double shape_ = 16.0 / 9;
  std::optional<std::pair<ExportForm::Kind, double>>
      framed_;  // The page and shape that `follow_shape` last saw.
  std::optional<Path> last_;
  ExportForm form_;
  ExportForm opened_;  // What Reset goes back to.
};

}  // namespace sky::ui
