#include "ui/panels/readouts.hpp"

#include <fmt/format.h>

#include "direction/itinerary.hpp"
#include "editor/words/wording.hpp"
#include "storage/browser.hpp"
#include "ui/command.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

float window_height() { return ImGui::GetIO().DisplaySize.y; }

/// Draws one name and value of the status bar, unless it would reach past `end`.
void fact(const char* name, const std::string& value, float end) {
  const float width = ImGui::CalcTextSize(name).x + ImGui::CalcTextSize(value.c_str()).x + em(1.2F);
  if (ImGui::GetItemRectMax().x + width > end) return;
  ImGui::SameLine(0, em(0.9F));
  ImGui::TextDisabled("%s", name);
  ImGui::SameLine(0, em(0.3F));
  text(value);
}

std::string hint_for_fingers(const Scene& scene) {
  return has_universe(scene) ? "Spread two fingers at any star to visit it"
                             : "Drag to explore, and pinch to zoom";
}

/// The longest version of the first-launch hint that fits on one line.
std::string hint_for(float width, const Scene& scene) {
  if (has_universe(scene)) {
    for (const char* hint : {"Scroll at any star to visit its planets   •   Drag to explore   •   F3 to find "
                             "a world   •   F1 for help",
                             "Scroll at any star to visit its planets   •   F1 for help",
                             "Scroll at a star   •   F1 for help"}) {
      if (ImGui::CalcTextSize(hint).x <= width) return hint;
    }
    return "Scroll at a star";
  }
  const std::string start = has_sights(scene) ? "Press N to fly to a sight   •   " : "";
  for (const std::string& hint :
       {start + "Drag to explore   •   Scroll to zoom   •   F12 for a screenshot   •   F1 for all controls",
        start + "Drag to explore   •   Scroll to zoom   •   F1 for help", start + "F1 for help"}) {
    if (ImGui::CalcTextSize(hint.c_str()).x <= width) return hint;
  }
  return "F1 for help";
}

void key_row(const char* keys, std::string label) {
  if (label.ends_with("…")) label.resize(label.size() - std::string_view("…").size());
  ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(kAccent), "%s", keys);
  ImGui::SameLine(em(7.4F));
  text(label);
}

}  // namespace

void draw_status(Workspace& workspace, const FrameReport& report, float free_width, bool& timings) {
  const View view = workspace.shown().view;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.75F), em(0.4F)});
  begin_panel("status", {em(0.6F), window_height() - em(0.6F)}, {0, 1});
  ImGui::PopStyleVar();
  ImGui::BeginGroup();
  const auto& file = workspace.document.file();
  ImGui::TextDisabled(file ? "file" : "seed");
  ImGui::SameLine(0, em(0.3F));
  const bool narrow = free_width < em(20);
  const float name_width = std::min(em(10), free_width - em(narrow ? 6 : 10));
  text(fitted(file ? to_text(file->filename()) : workspace.scene().seed, name_width));
  if (workspace.document.modified()) {
    ImGui::SameLine(0, em(0.3F));
    ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(kWarning), "%s", narrow ? "•" : "• unsaved");
  }
  const float end = free_width - em(1.35F);
  if (const BodyCamera& camera = workspace.scene().camera; camera.used()) {
    fact("over",
         fmt::format("{:.1f}° {}, {:.1f}° {}", std::abs(camera.latitude), camera.latitude < 0 ? 'S' : 'N',
                     std::abs(camera.longitude), camera.longitude < 0 ? 'W' : 'E'),
         end);
    fact("altitude",
         camera.altitude < 1 ? fmt::format("{:.0f} m", 1000 * camera.altitude)
                             : fmt::format("{:.{}f} km", camera.altitude, camera.altitude < 100 ? 1 : 0),
         end);
  } else {
    fact("x", brief_coordinate(view.x, view.zoom), end);
    fact("y", brief_coordinate(view.y, view.zoom), end);
    fact("zoom", brief_zoom(view.zoom), end);
  }
  fact("frame",
       report.placing_stars ? "placing stars…" : fmt::format("{:.0f} ms", std::max(report.milliseconds, 1.0)),
       end);
  ImGui::EndGroup();
  tooltip("Places has the exact position. Click for the time of each pass.");
  if (ImGui::IsItemClicked()) timings = !timings;
  ImGui::End();
}

void draw_timings(const FrameReport& report, bool& open) {
  ImGui::SetNextWindowBgAlpha(1);
  begin_panel("timings", {em(0.6F), em(3.7F)}, {0, 0}, {em(21), 0}, ImGuiWindowFlags_None);
  if (closable_heading("Time of each pass")) open = false;
  double total = 0;
  for (const PassTimer::Timing& pass : report.passes) total += pass.milliseconds;
  for (const PassTimer::Timing& pass : report.passes) {
    row_label(pass.name, 0);
    ImGui::ProgressBar(float(pass.milliseconds / total), {ImGui::CalcItemWidth(), 0},
                       fmt::format("{:.1f} ms", pass.milliseconds).c_str());
  }
  note(
      fmt::format("The last moving frame took {:.1f} ms, with nebulae at 1/{:g} size, on {}. A frame is due "
                  "every {:.1f} ms. Timing slows "
                  "frames a little.",
                  total, report.coarseness, gl::capabilities().renderer, report.budget_milliseconds));
  ImGui::End();
}

void draw_messages(Context& context, float free_width, float raised, bool hint) {
  glm::vec2 place(free_width / 2, window_height() - em(3.2F) - raised);
  const auto next = [&] {
    place.y -= ImGui::GetWindowHeight() + em(0.4F);
    ImGui::End();
  };
  const auto say = [&](const std::string& name, const std::string& words, ImU32 color, float most) {
    const float width = std::min({ImGui::CalcTextSize(words.c_str()).x + em(1.7F), most, em(44)});
    ImGui::SetNextWindowBgAlpha(1);
    begin_panel(name.c_str(), place, {0.5, 1}, {width, 0}, kNoScrolling | ImGuiWindowFlags_NoInputs);
    note(words, color);
    next();
  };
  const ImU32 plain = ImGui::GetColorU32(ImGuiCol_Text);
  if (hint && context.desktop.touch)
    say("hint", hint_for_fingers(context.workspace.scene()), plain, free_width - em());
  if (hint && !context.desktop.touch)
    say("hint", hint_for(std::min(free_width - em(3.7F), em(42)), context.workspace.scene()), plain, em(44));

  const auto& entries = context.exports.entries();
  if (context.exports.has_long_work()) {
    begin_panel("exports", place, {0.5, 1}, {em(26), 0});
    for (size_t index = 0; index < entries.size(); ++index) {
      ImGui::PushID(int(index));
      row_label(to_text(entries[index].path.filename()));
      ImGui::ProgressBar(float(entries[index].job->progress()), {ImGui::CalcItemWidth(), 0},
                         index == 0 ? entries[index].job->status().c_str() : "waiting");
      ImGui::SameLine(0, em(0.1F));
      if (icon_button(icon::kClose, "Cancel")) context.exports.cancel(index);
      ImGui::PopID();
    }
    next();
  }
  // Where the side panel leaves little room, one notice lies across it: the last error, or else the newest.
  const auto& notices = context.workspace.notices.list();
  if (free_width < em(20) && !notices.empty()) {
    const auto error = std::find_if(notices.rbegin(), notices.rend(), std::mem_fn(&Notices::Notice::error));
    const Notices::Notice& notice = error != notices.rend() ? *error : notices.back();
    return say("notice 1", notice.text, notice.error ? kWarning : plain, ImGui::GetIO().DisplaySize.x - em());
  }
  int number = 0;
  for (const Notices::Notice& notice : notices)
    say(fmt::format("notice {}", ++number), notice.text, notice.error ? kWarning : plain, free_width - em(2));
}

void draw_help(bool& open, float free_width) {
  const bool two_columns = ImGui::GetIO().DisplaySize.x >= em(44);
  const float width = em(two_columns ? 43 : 25);
  ImGui::SetNextWindowBgAlpha(1);
  begin_panel("help", {std::max(free_width, width) / 2, window_height() / 2}, {0.5, 0.5}, {width, 0},
              ImGuiWindowFlags_None);
  if (ImGui::IsWindowAppearing()) ImGui::SetWindowFocus();
  if (closable_heading("Controls")) open = false;
  ImGui::Separator();
  ImGui::BeginGroup();
  key_row("Drag", "Pan, or turn a globe");
  key_row("Right-drag", "Look around at a body");
  key_row("Ctrl+drag", "Move what is under the pointer");
  key_row("Shift+drag, Q, E", "Roll the picture");
  key_row("Wheel, pinch", "Zoom about the pointer");
  key_row("Shift+wheel", "Zoom without homing on a star");
  key_row("Double-click", "Fly toward a point");
  key_row("Click", "Identify a star or a sight");
  key_row("Arrows, WASD", "Pan; with Ctrl, look around");
  key_row("+ and -", "Zoom; with Ctrl, far faster");
  for (const CommandInfo& command : kCommands) {
    if (two_columns && command.command == Command::kPanels) {
      ImGui::EndGroup();
      ImGui::SameLine(em(22));
      ImGui::BeginGroup();
    }
    if (command.command != Command::kQuit || browser() == nullptr) key_row(command.keys, command.label);
  }
  key_row("Esc", "Close, or leave full screen");
  ImGui::EndGroup();
  ImGui::Separator();
  note(
      "Drag a slider to change it, or click it to type. Drop a scene file or a screenshot on the window to "
      "open it, or any other picture to add it to the sky.");
  ImGui::End();
}

}  // namespace sky::ui
