#pragma once

#include "editor/camera.hpp"
#include "editor/document.hpp"
#include "editor/notices.hpp"
#include "editor/preferences.hpp"
#include "editor/recovery.hpp"

namespace sky {

/// All that the viewer knows apart from its window, and the commands that keys and panels share.
/// No command throws: a failure becomes a notice, and leaves the scene alone.
class Workspace {
 public:
  Workspace(const LoadedScene& start, Path settings_file, Path recovery_folder);

  Document document;
  Camera camera;
  Notices notices;
  Preferences preferences;
  size_t selected = 0;  ///< May be past the last layer.
  bool solo = false;    ///< Shows the selected layer alone. It is no part of the scene.
  bool paused = false;
  std::optional<Path> recoverable;

  Scene& scene() { return document.scene(); }
  Layer* selected_layer() { return selected < scene().layers.size() ? &scene().layers[selected] : nullptr; }
  /// The scene as it is on screen: with the clock running, and with solo applied.
  Scene shown() const;
  bool clock_runs() const { return !paused && document.scene().animated(); }
  void advance(double seconds);

  void open(const Path& path);
  void save(const Path& path);
  void paste(std::string_view text, std::string_view origin = "the clipboard");
  /// Switches to a scene that has no file.
  void show(Scene scene);
  void surprise();
  void new_seed();
  void undo() { step_history(&Document::undo); }
  void redo() { step_history(&Document::redo); }
  void fly_to(const View& view) { camera.fly(scene().view, view); }
  void add_bookmark();

  void offer_recovery() { recoverable = recovery_.abandoned(); }
  void recover();
  void discard_recoverable();

  /// Call it a few times a second: it reloads the file, and keeps the recovery copy and the settings.
  /// `editing` holds back what would disturb a drag.
  void housekeep(bool editing);
  /// Call it last.
  void close();

 private:
  void replace(LoadedScene loaded);
  void step_history(void (Document::*step)());
  void store_preferences();
  /// Unsaved work matters more than an untouched scene that has taken its place.
  const Scene& worth_keeping() const {
    return displaced_ && !document.modified() ? *displaced_ : document.scene();
  }

  Path settings_file_;
  Preferences stored_;
  Recovery recovery_;
  std::optional<Scene> displaced_;
  bool recovery_works_ = true;
  double clock_ = 0;  // Runs on from the scene's own time, so that a running clock is no edit.
  double clock_start_ = 0;
};

}  // namespace sky
