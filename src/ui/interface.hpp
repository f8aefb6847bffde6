#pragma once

#include "ui/command.hpp"
#include "ui/export/export_panel.hpp"
#include "ui/panels/check_panel.hpp"
#include "ui/panels/earlier_work_panel.hpp"
#include "ui/panels/gallery_panel.hpp"
#include "ui/panels/layers_panel.hpp"
#include "ui/panels/places_panel.hpp"
#include "ui/panels/readouts.hpp"
#include "ui/panels/sight_card.hpp"
#include "ui/panels/sky_overlay.hpp"
#include "ui/panels/variations_panel.hpp"

namespace sky::ui {

/// All the panels, and where they go.
class Interface {
 public:
  Interface(Workspace& workspace, OffscreenRenderer& offscreen, ExportQueue& exports, DesktopServices desktop,
            bool visible);

  /// Call it within an ImGui frame. Gives a command that the user chose from a button or a menu.
  std::optional<Command> draw(const FrameReport& report);
  /// Carries out any command but those that need the window: full screen, screenshot and quit.
  void run(Command command);
  /// Closes the topmost thing that is open, and says whether there was one.
  bool dismiss();
  /// Hides the first-launch hint for good, because the user has found the controls.
  void dismiss_hint();

  void hide_side_panel() { sidebar_ = false; }

  Viewport viewport() const;
  Fonts& fonts() { return fonts_; }
  SkyOverlay& overlay() { return overlay_; }
  bool visible() const { return visible_; }
  bool wants_timings() const { return visible_ && timings_; }
  bool plays_film() const { return export_.timeline.preview.playing(); }
  std::optional<Scene> film_frame() const { return export_.timeline.preview.frame(); }
  bool has_dialog() const { return picker_.is_open(); }
  /// Whether the panels need another frame even if no input arrives.
  bool needs_redraw() const;

 private:
  enum Tab : int { kLayers, kGallery, kPlaces, kExport };
  enum GalleryPage : int { kPresets, kUnsavedWork };

  bool shows(Tab tab) const { return visible_ && sidebar_ && tab_ == tab; }
  bool shows_frame() const {
    return (shows(kExport) && export_.frames_the_sky()) || (visible_ && export_.keeps_frame());
  }
  bool shows_timeline() const { return shows_frame() && export_.is_film(); }
  bool shows_trail_over_film() const;
  /// The height that the timeline takes above the status bar, with its gap.
  float timeline_height() const;
  void show_tab(Tab tab) {
    visible_ = sidebar_ = true;
    tab_ = tab;
  }
  /// The width that the side panel leaves free.
  float free_width() const;
  void update_uncovered_area();
  void draw_sidebar();
  void draw_gallery();
  void follow_opened_picture();
  void load_needed_letters();
  void ask_to_save();

  FilePicker picker_;
  Fonts fonts_;
  Context context_;
  SkyOverlay overlay_;
  SightCard card_;
  LayersPanel layers_;
  GalleryPanel gallery_;
  EarlierWorkPanel earlier_work_;
  PlacesPanel places_;
  ExportPanel export_;
  VariationsPanel variations_;
  CheckPanel check_;
  glm::dvec2 last_viewport_size_{0};
  int tab_ = kLayers;
  int gallery_page_ = kPresets;
  bool visible_;
  bool sidebar_ = true;
  bool timings_ = false;
  bool help_ = false;
  bool varying_ = false;
  bool hint_;
};

}  // namespace sky::ui
