#include "ui/panels/export_panel.hpp"

#include <fmt/core.h>

#include "ui/panels/parameter_rows.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

struct NamedSize {
  const char* name;
  int width;
  int height;
};
constexpr std::array<NamedSize, 10> kSizes{{{"720p", 1280, 720},
                                            {"1080p", 1920, 1080},
                                            {"1440p", 2560, 1440},
                                            {"4K", 3840, 2160},
                                            {"8K", 7680, 4320},
                                            {"Ultrawide", 3440, 1440},
                                            {"Super ultrawide", 5120, 1440},
                                            {"Phone", 1440, 3120},
                                            {"Small texture", 1024, 1024},
                                            {"Large texture", 4096, 4096}}};

constexpr std::array kKinds{"Picture", "Layers", "Film", "Stars"};
constexpr std::array kAbout{
    "One still of the framed view. A PNG also holds its scene, so you can open it again.",
    "A folder with one transparent PNG for each visible layer, and layers.json, for a game's parallax "
    "background.",
    "A film that starts from the framed view, or tours the bookmarks.",
    "A table of the stars in the frame: layer, id, position in pixels and brightness."};
constexpr std::array kFileNames{"sky", "sky-layers", "sky-film", "stars"};

}  // namespace

void ExportPanel::draw_sizes() {
  const auto is_current = [&](const NamedSize& size) {
    return size.width == form_.width && size.height == form_.height;
  };
  const auto* current = std::find_if(kSizes.begin(), kSizes.end(), is_current);
  row_label("Size");
  if (!ImGui::BeginCombo("##size", current != kSizes.end() ? current->name : "Custom",
                         ImGuiComboFlags_HeightLarge))
    return;
  for (const NamedSize& size : kSizes) {
    if (!ImGui::MenuItem(size.name, fmt::format("{} × {}", size.width, size.height).c_str())) continue;
    form_.width = size.width;
    form_.height = size.height;
  }
  ImGui::EndCombo();
}

void ExportPanel::draw(Context& context) {
  ImGui::BeginChild("export");
  int kind = int(form_.kind);
  tabs(kKinds, kind);
  form_.kind = ExportForm::Kind(kind);
  note(kAbout[size_t(kind)]);
  ImGui::Spacing();
  draw_sizes();
  opened_.kind = form_.kind;
  settings_rows(context, form_, opened_, {.kind = form_.kind});
  ImGui::Spacing();
  if (context.workspace.solo) note("Solo is on, so only that layer is exported.", kWarning);
  if (const std::string objection = form_.objection(context.workspace.scene()); !objection.empty()) {
    note(sentence(objection), kWarning);
  } else if (main_button("Export…")) {
    const std::string extension = form_.extension();
    FilePicker::Question question{extension.empty() ? "Name a folder for the export" : "Export as"};
    if (!extension.empty()) question.extensions = {extension};
    question.save_as = kFileNames[size_t(kind)] + extension;
    question.then = [&exports = context.exports, form = form_,
                     scene = context.workspace.shown()](const Path& path) {
      exports.add(path, [&](Studio& studio) { return form.start(studio, scene, path); });
    };
    context.picker.ask(question);
  }
  ImGui::EndChild();
}

Stage ExportPanel::stage(glm::dvec2 low, glm::dvec2 high) const {
  // A tile is shown small enough for its neighbours to be seen on every side.
  Stage stage = Stage::fitted((low + high) / 2.0, (high - low) * (form_.repeats() ? 0.45 : 1.0),
                              double(form_.width) / form_.height);
  stage.tiled = form_.repeats();
  return stage;
}

}  // namespace sky::ui
