#pragma once

#include "ui/export/sprite_form.hpp"
#include "ui/export/sprite_preview.hpp"

namespace sky::ui {

/// The Export panel's page for one sight alone on a clear ground.
class SpritePage {
 public:
  void draw(Context& context, SpriteForm& form);
  SpritePreview preview;

 private:
  /// Takes the sight in focus, or else the main one in view, as it is at the moment when it is first chosen.
  void follow_focus(Workspace& workspace);
  void ask_where(Context& context, const SpriteForm& form, const std::string& name);

  Scene scene_;
  std::optional<Landmark> sight_;
  std::optional<Path> last_folder_;
};

}  // namespace sky::ui
