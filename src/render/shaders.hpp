#pragma once

#include <map>
#include <string>

#include "gl/program.hpp"

namespace sky {

/// Builds each program on first use, and keeps it. One serves every renderer in a context.
class Shaders {
 public:
  /// Makes current the program that runs `fragment` over the whole viewport.
  const gl::Program& screen(std::string_view fragment, std::string_view defines = {});
  /// Makes current the program that runs `fragment` on each sprite.
  const gl::Program& sprite(std::string_view fragment, std::string_view defines = {});
  /// Runs the current screen program.
  void draw_screen() const;

 private:
  const gl::Program& use(std::string_view vertex, std::string_view fragment, std::string_view defines);

  std::map<std::string, gl::Program> programs_;
  gl::VertexArray no_vertices_;
};

inline std::string define_if(bool wanted, std::string_view name) { return wanted ? "#define " + std::string(name) + "\n" : ""; }

}  // namespace sky
