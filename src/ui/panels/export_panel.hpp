#pragma once

#include "ui/context.hpp"
#include "ui/panels/export_form.hpp"
#include "ui/stage.hpp"

namespace sky::ui {

class ExportPanel {
 public:
  void draw(Context& context);
  void follow(const PictureSettings& picture) {
    form_.follow(picture);
    opened_ = {};
    opened_.follow(picture);
  }
  /// The export's framing, within the area that the panels leave free.
  Stage stage(glm::dvec2 low, glm::dvec2 high) const;

 private:
  void draw_sizes();

  ExportForm form_;
  ExportForm opened_;  // What Reset goes back to.
};

}  // namespace sky::ui
