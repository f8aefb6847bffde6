#pragma once

#include "ui/export/export_form.hpp"
#include "ui/export/film/track.hpp"

namespace sky::ui {

/// The panel under the sky while the Film page is open. It previews any film, and edits the keys of a tour.
class Timeline {
 public:
  FilmPreview preview;

  /// The panel spans from `low.x` to `high.x`, and ends at `high.y`. Its top does not pass `low.y` if it can
  /// help it.
  void draw(Context& context, ExportForm& form, glm::vec2 low, glm::vec2 high);
  /// It remembers the chosen key, which the user may be about to change.
  void close() {
    preview.close();
    playhead_.reset();
  }
  /// As it was last drawn.
  float height() const { return height_; }
  /// In a small window it leaves its options to the side panel.
  bool is_compact() const { return is_compact_; }
  void draw_options(Context& context, ExportForm& form);
  /// Adds the view as a key, and makes the film a tour that flows.
  void add_view(Context& context, ExportForm& form);

 private:
  /// Makes the film a tour when a scene with keys has been opened.
  void show_stored_shot(const Scene& scene, ExportForm& form);
  void draw_playing(Context& context, ExportForm& form);
  void draw_chosen_key(Context& context, size_t index);
  void draw_length(Context& context, ExportForm& form);
  std::string advice(const Scene& scene, const ExportForm& form) const;
  Bookmark key_of_view(Workspace& workspace) const;

  Track track_;
  std::optional<size_t> chosen_;
  std::optional<double> playhead_;  // Where the user has scrubbed to, between two keys. A new key goes there.
  std::optional<double> typed_length_;  // Before the film became a tour.
  float height_ = 0;
  bool is_compact_ = false;
  bool had_keys_ = false;
};

}  // namespace sky::ui
