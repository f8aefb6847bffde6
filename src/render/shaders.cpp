#include "render/shaders.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "render/shader_source.hpp"

namespace sky {
namespace {

std::string key_of(std::string_view fragment, std::string_view defines) {
  return std::string(fragment).append(defines);
}

}  // namespace

void Shaders::prepare_in(BackgroundCompiler::ContextSwitch second_context) {
  if (!second_context) return;
  compiler_ = std::make_unique<BackgroundCompiler>(std::move(second_context));
  if (!compiler_->works()) compiler_.reset();
}

bool Shaders::has(std::string_view fragment, std::string_view defines) const {
  return programs_.contains(key_of(fragment, defines));
}

bool Shaders::prepare(std::string_view vertex, std::string_view fragment, std::string_view defines,
                      const Rehearsal& rehearse, bool urgent) {
  const std::string key = key_of(fragment, defines);
  if (programs_.contains(key)) return true;
  if (compiler_) {
    const auto build = [vertex = std::string(vertex), fragment = std::string(fragment),
                        defines = std::string(defines), rehearse] {
      const gl::Program program = build_program(embedded_shaders(), vertex, fragment, defines);
      program.use();
      rehearse(program);
      glFinish();
      glUseProgram(0);
    };
    return compiler_->request(key, build, urgent);
  }
  if (gl::capabilities().parallel_compile) {
    if (!started_.contains(key))
      started_.emplace(key, start_program(embedded_shaders(), vertex, fragment, defines));
    return started_.at(key).is_built();
  }
  rehearse(use(vertex, fragment, defines));
  return true;
}

gl::Program Shaders::build(std::string_view vertex, std::string_view fragment, std::string_view defines) {
  const std::string key = key_of(fragment, defines);
  if (compiler_) compiler_->withdraw(key);
  auto started = started_.extract(key);
  return started ? finish_program(embedded_shaders(), fragment, std::move(started.mapped()))
                 : build_program(embedded_shaders(), vertex, fragment, defines);
}

void Shaders::make_room() {
  // A software renderer keeps megabytes for each program, and gets it back quickly from its cache on disk.
  constexpr auto kLongestRest = std::chrono::seconds(4);
  const auto now = std::chrono::steady_clock::now();
  if (compiler_)
    std::erase_if(programs_, [&](const auto& entry) { return now - entry.second.last_use > kLongestRest; });
  // Every arrangement of layers has its own compositing program, so a long editing session would pile them
  // up. Past this many programs, the one that was used least recently is dropped.
  constexpr size_t kMostPrograms = 192;
  if (programs_.size() < kMostPrograms) return;
  programs_.erase(std::min_element(
      programs_.begin(), programs_.end(),
      [](const auto& one, const auto& other) { return one.second.last_use < other.second.last_use; }));
}

const gl::Program& Shaders::use(std::string_view vertex, std::string_view fragment,
                                std::string_view defines) {
  const std::string key = key_of(fragment, defines);
  auto found = programs_.find(key);
  if (watcher_) watcher_(vertex, fragment, found == programs_.end());
  if (found == programs_.end()) {
    make_room();
    found = programs_.emplace(key, Kept{build(vertex, fragment, defines)}).first;
  }
  found->second.last_use = std::chrono::steady_clock::now();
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
  std::vector<glm::vec4> mappings, skews;
  for (const Field& field : fields) {
    program.set_texture(fmt::format("fields[{}]", mappings.size()).c_str(), int(mappings.size()),
                        field.texture);
    mappings.push_back(field.mapping(target));
    skews.emplace_back(field.skew(target), 0, 0);
  }
  program.set("mappings", mappings);
  program.set("skews", skews);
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
  program.set("grid.right", glm::vec2(grid.roll.to_sky(glm::dvec2(1, 0))));
}

}  // namespace sky
