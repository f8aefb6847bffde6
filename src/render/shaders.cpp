#include "render/shaders.hpp"

#include "scene/embedded.hpp"

namespace sky {

const gl::Program& Shaders::use(std::string_view vertex, std::string_view fragment, std::string_view defines) {
  const std::string key = std::string(fragment).append(defines);
  auto found = programs_.find(key);
  if (found == programs_.end()) {
    // Every arrangement of layers has its own compositing program, so long editing must not hoard them.
    constexpr size_t kMostPrograms = 96;
    if (programs_.size() == kMostPrograms) programs_.clear();
    const gl::ShaderFiles files = [](std::string_view name) { return find_embedded(embedded_shaders(), name); };
    found = programs_.try_emplace(key, gl::expand_shader(files, vertex, {}), gl::expand_shader(files, fragment, defines)).first;
  }
  found->second.use();
  return found->second;
}

const gl::Program& Shaders::screen(std::string_view fragment, std::string_view defines) { return use("screen.vert", fragment, defines); }

const gl::Program& Shaders::sprite(std::string_view fragment, std::string_view defines) { return use("sprite.vert", fragment, defines); }

void Shaders::draw_screen() const {
  glBindVertexArray(no_vertices_.name());
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace sky
