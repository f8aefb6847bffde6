#include "render/shaders.hpp"

#include <fmt/core.h>
#include <algorithm>

#include "render/shader_source.hpp"

namespace sky {

const gl::Program& Shaders::use(std::string_view vertex, std::string_view fragment,
                                std::string_view defines) {
  const std::string key = std::string(fragment).append(defines);
  auto found = programs_.find(key);
  if (found == programs_.end()) {
    // Every arrangement of layers has its own compositing program, so a long editing session would pile them
    // up. Past this many programs, the one that was used least recently is dropped.
    constexpr size_t kMostPrograms = 192;
    if (programs_.size() == kMostPrograms) {
      programs_.erase(std::min_element(
          programs_.begin(), programs_.end(),
          [](const auto& one, const auto& other) { return one.second.last_use < other.second.last_use; }));
    }
    found = programs_.emplace(key, Kept{build_program(embedded_shaders(), vertex, fragment, defines)}).first;
  }
  found->second.last_use = ++uses_;
  found->second.program.use();
  return found->second.program;
}

const gl::Program& Shaders::screen(std::string_view fragment, std::string_view defines) {
  return use("common/screen.vert", fragment, defines);
}

const gl::Program& Shaders::sprite(std::string_view fragment, std::string_view defines) {
  return use("common/sprite.vert", fragment, defines);
}

const gl::Program& Shaders::sampling(std::string_view fragment, std::string defines,
                                     std::span<const Field> fields, const Grid& target) {
  defines += define_fields(fields.size());
  const gl::Program& program = screen(fragment, defines);
  std::vector<glm::vec4> mappings;
  for (const Field& field : fields) {
    program.set_texture(fmt::format("fields[{}]", mappings.size()).c_str(), int(mappings.size()),
                        field.texture);
    mappings.push_back(field.mapping(target));
  }
  program.set("mappings", mappings);
  return program;
}

std::string define_fields(size_t count) {
  return fmt::format("#define MAPPINGS {}\n", std::max<size_t>(count, 1));
}

std::string define_list(std::string_view list, std::string_view item, size_t count) {
  std::string text = fmt::format("#define {}", list);
  for (size_t index = 0; index < count; ++index) text += fmt::format(" {}({})", item, index);
  return text + "\n";
}

void Shaders::draw_screen() const {
  glBindVertexArray(no_vertices_.name());
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

void set_grid(const gl::Program& program, const Grid& grid) {
  program.set("grid.first", glm::vec2(grid.first));
  program.set("grid.step", grid.step);
}

}  // namespace sky
