#pragma once

#include "check/driver_check.hpp"
#include "ui/context.hpp"

namespace sky::ui {

/// Runs the check of the graphics driver, a little in each frame, and then shows its report.
class CheckPanel {
 public:
  /// Does nothing while a check is running.
  void start(Context& context);
  /// Stops the check, and says whether the panel was open.
  bool close();
  void draw(Context& context, float free_width);
  bool is_running() const { return check_ != nullptr; }

 private:
  void work(Notices& notices);
  void draw_report(Context& context) const;

  std::unique_ptr<DriverCheck> check_;
  std::optional<CheckReport> report_;
};

}  // namespace sky::ui
