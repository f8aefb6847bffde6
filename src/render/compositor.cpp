#include "render/compositor.hpp"

#include <fmt/core.h>

namespace sky {

const gl::Program& Compositor::prepare(const Frame& frame, std::string defines) {
  std::vector<glm::vec4> mappings;
  std::vector<glm::vec4> reddening;
  defines += "#define SHEETS";
  for (const Sheet& sheet : sheets_) {
    const bool aligned = sheet.field.grid.step == frame.grid.step && sheet.field.grid.first == frame.grid.first;
    defines += fmt::format(" SHEET({}, {}, {}, {})", mappings.size(), !aligned, int(sheet.blend), sheet.reddening > 0);
    mappings.push_back(sheet.field.mapping(frame.grid));
    reddening.emplace_back(sheet.reddening);
  }
  const gl::Program& program = shaders_.screen("composite.frag", defines + "\n");
  for (size_t index = 0; index < sheets_.size(); ++index) {
    program.set_texture(fmt::format("sheets[{}]", index).c_str(), int(index), sheets_[index].field.texture);
  }
  program.set("mappings", mappings);
  program.set("reddening", reddening);
  return program;
}

gl::Target& Compositor::next_target(const Frame& frame) {
  if (sheets_.size() == kMaxSheets) {
    std::swap(carries_[0], carries_[1]);
    carries_[0].reshape(frame.grid.size, frame.format());
    carries_[0].canvas().bind();
    prepare(frame, "#define TONE_MAP 0\n").set("corners", glm::vec4(0));
    shaders_.draw_screen();
    sheets_ = {Sheet{{carries_[0].texture(), frame.grid}}};
  }
  return targets_[sheets_.size()];
}

void Compositor::finish(const Frame& frame, const gl::Canvas& canvas) {
  const ImageSettings& image = frame.scene.image;
  canvas.bind();
  const gl::Program& program =
      prepare(frame, fmt::format("#define OUTPUT {}\n#define TONE_MAP {}\n", int(frame.shot.output), int(image.tone_map)) +
                         define_if(frame.shot.transparent, "TRANSPARENT") + define_if(image.exposure != 0 || image.saturation != 1, "GRADED"));
  program.set("corners", glm::vec4(canvas.corner, frame.grid.first + glm::dvec2(frame.shot.size) / 2.0));
  program.set("grade", glm::vec2(std::exp2(image.exposure), image.saturation));
  shaders_.draw_screen();
}

}  // namespace sky
