#include "render/composite/compositor.hpp"

#include <fmt/core.h>

namespace sky {

namespace {

const std::string& enumerators() {
  using Layout = Sheet::Layout;
  static const std::string text =
      constant("kBlendNormal", Blend::kNormal) + constant("kBlendAdd", Blend::kAdd) +
      constant("kBlendScreen", Blend::kScreen) + constant("kBlendMultiply", Blend::kMultiply) +
      constant("kLayoutPlain", Layout::kPlain) + constant("kLayoutGreyBlocks", Layout::kGreyBlocks) +
      constant("kLayoutRoots", Layout::kRoots) + constant("kToneMapClip", ToneMap::kClip) +
      constant("kToneMapFilmic", ToneMap::kFilmic) + constant("kOutputDisplay8", Output::kDisplay8) +
      constant("kOutputLinear", Output::kLinear);
  return text;
}

std::string define_sheets(std::span<const Sheet> sheets) {
  std::string text = "#define SHEETS";
  for (size_t index = 0; index < sheets.size(); ++index) {
    const Sheet& sheet = sheets[index];
    text += fmt::format("{} SHEET({}, {}, {}, {})", sheet.ends_backdrop ? " END_BACKDROP" : "", index,
                        int(sheet.layout), int(sheet.blend), sheet.reddening > 0);
  }
  return text + "\n";
}

}  // namespace

void Compositor::prepare(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas* canvas) {
  std::vector<Field> fields;
  std::vector<glm::vec4> extras;
  for (const Sheet& sheet : sheets) {
    fields.push_back(sheet.field);
    extras.emplace_back(sheet.reddening, (frame.grid.size.x + Occupancy::kBlock - 1) / Occupancy::kBlock,
                        1.0 / glm::dvec2(sheet.field.grid.size));
  }
  const ImageSettings& image = frame.scene.image;
  const bool tiled = canvas != nullptr && (!frame.moving || canvas->corner != glm::ivec2(0));
  const std::string defines = enumerators() + define_sheets(sheets) +
                              constant("kDevelops", canvas != nullptr) +
                              constant("kOutput", frame.shot.output) + constant("kToneMap", image.tone_map) +
                              constant("kTransparent", frame.shot.transparent) + constant("kTiled", tiled) +
                              constant("kGraded", image.exposure != 0 || image.saturation != 1);
  const gl::Program& program = shaders_.sampling("composite/composite.frag", defines, fields, frame.grid);
  program.set("field_extras", extras);
  if (canvas == nullptr) return;
  program.set("corner_on_canvas", glm::vec2(canvas->corner));
  program.set("corner_in_picture", glm::vec2(frame.grid.first + glm::dvec2(frame.shot.size) / 2.0));
  program.set("gain", std::exp2(image.exposure));
  program.set("saturation", image.saturation);
}

Sheet Compositor::flatten(const Frame& frame, std::span<const Sheet> sheets) {
  std::swap(flattened_[0], flattened_[1]);
  flattened_[0].reshape(frame.grid.size, frame.format());
  flattened_[0].canvas().bind();
  prepare(frame, sheets, nullptr);
  shaders_.draw_screen();
  return {{flattened_[0].texture(), frame.grid}};
}

void Compositor::develop(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas& canvas) {
  canvas.bind();
  if (sheets.empty() || !sheets.back().occupancy) {
    prepare(frame, sheets, &canvas);
    return shaders_.draw_screen();
  }
  // Where the front sheet is empty, a program that does not read it does the same for less.
  glEnable(GL_SCISSOR_TEST);
  for (const bool used : {false, true}) {
    prepare(frame, sheets.first(sheets.size() - (used ? 0 : 1)), &canvas);
    sheets.back().occupancy->for_each_run(used, [&](glm::ivec2 corner, glm::ivec2 size) {
      glScissor(canvas.corner.x + corner.x, canvas.corner.y + corner.y, size.x, size.y);
      shaders_.draw_screen();
    });
  }
  glDisable(GL_SCISSOR_TEST);
}

}  // namespace sky
