#include "render/composite/compositor.hpp"

#include <fmt/core.h>

namespace sky {

const gl::Program& Compositor::prepare(const Frame& frame, std::span<const Sheet> sheets,
                                       std::string defines) {
  std::vector<Field> fields;
  std::vector<glm::vec4> extras;
  defines += "#define SHEETS";
  for (const Sheet& sheet : sheets) {
    defines += fmt::format(" SHEET({}, {}, {}, {})", fields.size(), int(sheet.layout), int(sheet.blend),
                           sheet.reddening > 0);
    fields.push_back(sheet.field);
    extras.emplace_back(sheet.reddening, (frame.grid.size.x + Occupancy::kBlock - 1) / Occupancy::kBlock,
                        1.0 / glm::dvec2(sheet.field.grid.size));
  }
  const gl::Program& program =
      shaders_.sampling("composite/composite.frag", defines + "\n", fields, frame.grid);
  program.set("field_extras", extras);
  return program;
}

Sheet Compositor::flatten(const Frame& frame, std::span<const Sheet> sheets) {
  std::swap(flattened_[0], flattened_[1]);
  flattened_[0].reshape(frame.grid.size, frame.format());
  flattened_[0].canvas().bind();
  prepare(frame, sheets, "#define TONE_MAP 0\n");
  shaders_.draw_screen();
  return {{flattened_[0].texture(), frame.grid}};
}

void Compositor::prepare_to_develop(const Frame& frame, std::span<const Sheet> sheets,
                                    const gl::Canvas& canvas) {
  const ImageSettings& image = frame.scene.image;
  const glm::vec4 corners(canvas.corner, frame.grid.first + glm::dvec2(frame.shot.size) / 2.0);
  const std::string defines =
      fmt::format("#define OUTPUT {}\n#define TONE_MAP {}\n", int(frame.shot.output), int(image.tone_map)) +
      define_if(frame.shot.transparent, "TRANSPARENT") +
      define_if(frame.shot.only_layer.has_value(), "LAST") +
      define_if(!frame.moving || corners != glm::vec4(0), "TILED") +
      define_if(image.exposure != 0 || image.saturation != 1, "GRADED");
  const gl::Program& program = prepare(frame, sheets, defines);
  program.set("corners", corners);
  program.set("grade", glm::vec2(std::exp2(image.exposure), image.saturation));
}

void Compositor::develop(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas& canvas) {
  canvas.bind();
  if (sheets.empty() || !sheets.back().occupancy) {
    prepare_to_develop(frame, sheets, canvas);
    return shaders_.draw_screen();
  }
  // Where the front sheet is empty, a program that does not read it does the same for less.
  glEnable(GL_SCISSOR_TEST);
  for (const bool used : {false, true}) {
    prepare_to_develop(frame, sheets.first(sheets.size() - (used ? 0 : 1)), canvas);
    sheets.back().occupancy->for_each_run(used, [&](glm::ivec2 corner, glm::ivec2 size) {
      glScissor(canvas.corner.x + corner.x, canvas.corner.y + corner.y, size.x, size.y);
      shaders_.draw_screen();
    });
  }
  glDisable(GL_SCISSOR_TEST);
}

}  // namespace sky
