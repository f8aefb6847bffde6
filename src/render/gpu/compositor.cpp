#include "render/gpu/compositor.hpp"

#include <fmt/format.h>

namespace sky {

namespace {

const std::string& enumerators() {
  static const std::string text =
      constant("kBlendNormal", Blend::kNormal) + constant("kBlendAdd", Blend::kAdd) +
      constant("kBlendScreen", Blend::kScreen) + constant("kBlendMultiply", Blend::kMultiply) +
      constant("kToneMapClip", ToneMap::kClip) + constant("kToneMapFilmic", ToneMap::kFilmic) +
      constant("kOutputDisplay8", Output::kDisplay8) + constant("kOutputLinear", Output::kLinear);
  return text;
}

/// Defines the macro SHEETS of composite/composite.frag. The blend modes are compiled into the program, so
/// the shader has no branches to take for them.
std::string define_sheets(std::span<const Sheet> sheets) {
  std::string text = "#define SHEETS";
  for (size_t index = 0; index < sheets.size(); ++index) {
    const Sheet& sheet = sheets[index];
    if (sheet.ends_backdrop) text += " END_BACKDROP";
    text += sheet.blends_in_srgb ? fmt::format(" SRGB_SHEET({})", index)
                                 : fmt::format(" SHEET({}, {}, {}, {}, {})", index, sheet.roots,
                                               int(sheet.blend), sheet.reddening > 0, sheet.exact_colors);
  }
  return text + "\n";
}

}  // namespace

void Compositor::prepare(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas* canvas,
                         bool gives_exact) {
  std::vector<Field> fields;
  std::vector<glm::vec4> extras;
  for (const Sheet& sheet : sheets) {
    fields.push_back(sheet.field);
    extras.emplace_back(sheet.reddening, 0, 0, 0);
  }
  const ImageSettings& image = frame.scene.image;
  const bool tiled = canvas != nullptr && (!frame.moving() || canvas->corner != glm::ivec2(0));
  const std::string defines =
      enumerators() + define_sheets(sheets) + constant("kDevelops", canvas != nullptr) +
      constant("kGivesExact", gives_exact) + constant("kOutput", frame.shot.output) +
      constant("kToneMap", image.tone_map) + constant("kTransparent", frame.shot.transparent) +
      constant("kTiled", tiled) + constant("kBlendsLight", frame.shot.blending == BlendSpace::kLinear) +
      constant("kGraded", image.exposure != 0 || image.saturation != 1);
  const gl::Program& program = shaders_.sampling("composite/composite.frag", defines, fields, frame.grid);
  program.set("field_extras", extras);
  program.set("gain", std::exp2(image.exposure));
  program.set("saturation", image.saturation);
  if (canvas == nullptr) return;
  program.set("corner_on_canvas", glm::vec2(canvas->corner));
  program.set("corner_in_picture", glm::vec2(frame.grid.first + glm::dvec2(frame.shot.size) / 2.0));
}

std::vector<Sheet> Compositor::flatten(const Frame& frame, std::span<const Sheet> sheets) {
  std::swap(flattened_[0], flattened_[1]);
  std::vector<Sheet> flat;
  for (const bool exact : {false, true}) {
    if (exact && std::none_of(sheets.begin(), sheets.end(), std::mem_fn(&Sheet::exact_colors))) break;
    gl::Target& target = flattened_[0][exact ? 1 : 0];
    target.reshape(frame.grid.size, frame.format());
    target.canvas().bind();
    prepare(frame, sheets, nullptr, exact);
    shaders_.draw_screen();
    flat.push_back({.field = {target.texture(), frame.grid},
                    .blend = exact ? Blend::kAdd : Blend::kNormal,
                    .exact_colors = exact});
  }
  return flat;
}

void Compositor::develop(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas& canvas) {
  canvas.bind();
  prepare(frame, sheets, &canvas, false);
  shaders_.draw_screen();
}

}  // namespace sky
