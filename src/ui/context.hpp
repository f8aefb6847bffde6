#pragma once

#include "editor/workspace.hpp"
#include "ui/export_queue.hpp"
#include "ui/widgets/file_picker.hpp"

namespace sky::ui {

/// What every panel may use.
struct Context {
  Workspace& workspace;
  Studio& studio;
  ExportQueue& exports;
  FilePicker& picker;
  Fonts& fonts;
  /// The middle of the sky that the side panel leaves free, in view heights from the centre.
  glm::dvec2 open_sky{0};
};

}  // namespace sky::ui
