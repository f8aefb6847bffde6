#include "ui/panels/variations_panel.hpp"

#include "formats/values.hpp"
#include "ui/widgets/slider.hpp"
#include "ui/widgets/thumbnail.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {

void VariationsPanel::draw_controls(Context& context) {
  const Varying before = varying_;
  ImGui::AlignTextToFramePadding();
  text("Amount");
  set_row_label("Amount");
  ImGui::SameLine();
  ImGui::SetNextItemWidth(em(6));
  if (const auto typed = slider(varying_.amount, Varying::kAmount, false))
    context.workspace.notices.attempt([&] { varying_.amount = parse_number(*typed, Varying::kAmount); },
                                      "Amount: ");
  ImGui::SameLine();
  if (button("Eight more")) {
    ++page_;
    around_.clear();
  }
  const bool one_line = ImGui::GetWindowWidth() > em(36);
  for (const auto& [name, on] :
       {std::pair("Colours", &varying_.colors), {"Shapes", &varying_.shapes}, {"Stars", &varying_.stars}}) {
    if (one_line || on != &varying_.colors) ImGui::SameLine(0, em(0.8F));
    checkbox(name, *on);
  }
  if (varying_ != before) around_.clear();
}

void VariationsPanel::draw(Context& context, float free_width, bool& open) {
  constexpr int kNeighbours = 8;
  Workspace& workspace = context.workspace;
  const glm::vec2 window = to_glm(ImGui::GetIO().DisplaySize);
  const float width = std::min(
      {std::max(free_width - em(1.2F), em(22)), std::max((window.y - em(15)) * 16 / 9, em(22)), em(62)});
  ImGui::SetNextWindowBgAlpha(1);
  begin_panel("variations", {std::max(free_width, width) / 2, window.y / 2}, {0.5, 0.5}, {width, 0},
              ImGuiWindowFlags_None);
  if (closable_heading("Variations")) open = false;
  draw_controls(context);
  // While the view moves, keep the old view, so that the variations are not redrawn in every frame.
  Scene now = workspace.observer.at_last_rest();
  if (!workspace.observer.at_rest()) TimedView::of(middle_).put_in(now);
  if (around_.empty() || middle_ != now) {
    middle_ = workspace.observer.at_last_rest();
    around_ = variation_set(middle_, kNeighbours, page_, varying_);
    around_.insert(around_.begin() + kNeighbours / 2, middle_);
  }
  const glm::vec2 size = thumbnail_size(3);
  for (int index = 0; index <= kNeighbours; ++index) {
    const Scene& scene = around_[size_t(index)];
    if (index % 3 != 0) ImGui::SameLine();
    ImGui::PushID(index);
    const bool pressed = thumbnail_button(index == kNeighbours / 2 ? "Your scene" : "Variation",
                                          context.thumbnails.of(scene), size, false);
    ImGui::PopID();
    if (index == kNeighbours / 2)
      ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), IM_COL32_WHITE,
                                          ImGui::GetStyle().FrameRounding, 0, em(0.14F));
    if (!pressed) continue;
    open = index != kNeighbours / 2;
    if (open) TimedView::of(std::exchange(workspace.scene(), scene)).put_in(workspace.scene());
    ++page_;  // A new page keeps the next eight from repeating the same changes.
  }
  note("The middle one is your scene. Click another to take it, and the middle to finish. Ctrl+Z goes back.");
  ImGui::End();
}

}  // namespace sky::ui
