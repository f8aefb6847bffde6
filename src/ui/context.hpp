#pragma once

#include "editor/workspace.hpp"
#include "ui/export_queue.hpp"
#include "ui/file_picker.hpp"

namespace sky::ui {

/// What every panel may use.
struct Context {
  Workspace& workspace;
  Studio& studio;
  ExportQueue& exports;
  FilePicker& picker;
  Fonts& fonts;
};

}  // namespace sky::ui
