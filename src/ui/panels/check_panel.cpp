#include "ui/panels/check_panel.hpp"

#include "storage/atomic_file.hpp"
#include "storage/browser.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {

void CheckPanel::start(Context& context) {
  if (is_running()) return;
  report_.reset();
  context.workspace.notices.attempt(
      [&] { check_ = std::make_unique<DriverCheck>(DriverCheck::Options{context.desktop.system_name()}); });
}

bool CheckPanel::close() {
  const bool was_open = is_running() || report_;
  check_.reset();
  report_.reset();
  return was_open;
}

void CheckPanel::work(Notices& notices) {
  // Drawing the window between every two steps would make the check much longer.
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
  const bool worked = notices.attempt([&] {
    while (!report_ && std::chrono::steady_clock::now() < deadline) {
      if (check_->step()) report_ = check_->report();
    }
  });
  if (report_ || !worked) check_.reset();
}

void CheckPanel::draw_report(Context& context) const {
  note(report_->passed() ? "All is well: this device draws every kind of sight as it should."
                         : "This device draws something wrongly. A newer graphics driver may mend that. "
                           "If not, please put this report in a bug report.",
       report_->passed() ? kAccent : kWarning);
  const std::string report = report_->text();
  if (button("Copy the report")) {
    ImGui::SetClipboardText(report.c_str());
    context.workspace.notices.post("Copied the report");
  }
  ImGui::SameLine();
  if (button("Save the report…")) {
    context.picker.ask({"Save the report as",
                        {".txt"},
                        "starfield-check.txt",
                        [report, &notices = context.workspace.notices](const Path& path) {
                          notices.attempt([&] {
                            write_file(path, report);
                            notices.post(hand_over(path));
                          });
                        }});
  }
  ImGui::Separator();
  context.fonts.need(report);
  note(report, ImGui::GetColorU32(ImGuiCol_Text));
}

void CheckPanel::draw(Context& context, float free_width) {
  if (is_running()) work(context.workspace.notices);
  if (!is_running() && !report_) return;
  const glm::vec2 window = to_glm(ImGui::GetIO().DisplaySize);
  const float width = std::min(em(36), window.x - em());
  ImGui::SetNextWindowBgAlpha(1);
  begin_panel("check", {std::max(free_width, width) / 2, window.y / 2}, {0.5, 0.5}, {width, 0},
              ImGuiWindowFlags_None);
  if (ImGui::IsWindowAppearing()) ImGui::SetWindowFocus();
  if (closable_heading("Graphics check", is_running() ? "Stop" : "Close")) close();
  if (is_running()) {
    note("Drawing every kind of sight, and timing a flight. This takes about a minute.");
    ImGui::ProgressBar(float(check_->progress()), {-1, 0}, check_->status().c_str());
  } else if (report_) {
    draw_report(context);
  }
  ImGui::End();
}

}  // namespace sky::ui
