#pragma once

#include "cli/interrupt_guard.hpp"
#include "cli/terminal.hpp"
#include "export/picture_job.hpp"
#include "platform/gl_window.hpp"

namespace sky {

/// What a command needs to export pictures with no display. It must outlive its job.
class HeadlessExport {
 public:
  explicit HeadlessExport(const std::string& name) : name_(name), interrupt_guard_(name) {
    offscreen_.headless = true;
  }

  OffscreenRenderer& offscreen() { return offscreen_; }
  /// OpenGL is started only now, so a job that is refused does not wait for it.
  void run(Job& job) {
    context_ = GlWindow::headless();
    run_with_progress(job, name_);
  }

 private:
  std::string name_;
  InterruptGuard interrupt_guard_;
  std::unique_ptr<GlWindow> context_;  // It outlives the GL objects.
  Shaders shaders_;
  MapStore maps_;
  OffscreenRenderer offscreen_{shaders_, maps_};
};

}  // namespace sky
