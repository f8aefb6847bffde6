#include "ui/export/sprite_page.hpp"

#include "catalogue/main_sight.hpp"
#include "storage/advice.hpp"
#include "storage/browser.hpp"
#include "ui/parameters/parameter_rows.hpp"
#include "ui/widgets/widgets.hpp"
#include "world/error.hpp"

namespace sky::ui {
namespace {

bool makes_a_set(const SpriteForm& form) {
  return form.count > 1 && form.subject != SpriteForm::Subject::kChosenSight;
}

}  // namespace

void SpritePage::follow_focus(Workspace& workspace) {
  const Scene now = workspace.shown();
  std::optional<Landmark> sight;
  if (const Landmark* focus = workspace.observer.navigator.focus(workspace.scene())) {
    sight = *focus;
  } else if (const std::optional<SeenSight> main = main_sight(now)) {
    sight.emplace(now, main->layer, main->sight, now.view);
  }
  const bool same_sight = sight && sight_ && sight->id == sight_->id;
  if (same_sight && now.layers == scene_.layers && now.image == scene_.image) return;
  scene_ = now;
  sight_ = sight;
}

void SpritePage::ask_where(Context& context, const SpriteForm& form, const std::string& name) {
  // A set is many files, so it gets a folder.
  const bool is_set = makes_a_set(form);
  const std::string extension = form.extension();
  FilePicker::Question question{is_set              ? "Name a folder for the set"
                                : extension.empty() ? "Name a folder for the maps"
                                                    : "Export as"};
  if (!is_set && !extension.empty()) question.extensions = {extension};
  question.save_as = is_set ? "sprites" : name + (extension.empty() ? "-maps" : extension);
  question.then = [this, &context, form, is_set, extension, scene = scene_,
                   sight = sight_](const Path& path) {
    context.exports.add(path, [&](OffscreenRenderer& offscreen) {
      return form.start(offscreen, form.sprites(scene, sight, form.count),
                        is_set ? path / ("sprite" + extension) : path);
    });
    last_folder_ = is_set ? path : path.parent_path();
  };
  context.picker.ask(question);
}

void SpritePage::draw(Context& context, SpriteForm& form) {
  follow_focus(context.workspace);
  std::optional<SpriteScene> first;
  Warnings warnings;
  try {
    first = form.sprites(scene_, sight_, 1, &warnings).front();
  } catch (const InputError& error) {
    warnings = {error.what()};
  }
  // The preview keeps its room whatever it shows, so that the rows do not move under the pointer.
  const float side = std::clamp(ImGui::GetContentRegionAvail().y - em(21), em(4), em(12));
  const float rows_top = ImGui::GetCursorPosY() + side + ImGui::GetStyle().ItemSpacing.y;
  first ? preview.draw(context, *first, form.settings(), side) : preview.stop();
  ImGui::SetCursorPosY(rows_top);
  settings_rows(context, form);
  ImGui::Spacing();
  if (browser() != nullptr && (form.extension() == ".gif" || form.extension() == ".exr")) {
    warnings = {form.extension() == ".gif" ? kVideoNeedsDesktop : kExrNeedsDesktop};
    first.reset();
  }
  for (const std::string& warning : warnings) note(sentence(warning), kWarning);
  ImGui::BeginDisabled(!first);
  if (main_button("Export…") && first) ask_where(context, form, first->name());
  ImGui::EndDisabled();
  if (last_folder_ && browser() == nullptr && button("Show in folder", ImGui::GetContentRegionAvail().x))
    context.workspace.notices.attempt([&] { context.desktop.show_folder(*last_folder_); });
  if (!makes_a_set(form)) return;
  const bool has_json =
      form.product == SpriteForm::Product::kSheet || form.product == SpriteForm::Product::kMaps;
  note(std::string("The preview shows the first of the set.") +
       (has_json ? " The JSON file of each gives its name and class." : ""));
}

}  // namespace sky::ui
