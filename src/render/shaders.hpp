#pragma once

#include <fmt/core.h>

#include <map>
#include <string>

#include "gl/program.hpp"
#include "render/shot.hpp"

namespace sky {

/// What one pass may map, within the varyings that GL 3.3 promises.
inline constexpr size_t kMostFields = 8;

/// Builds each program on first use, and keeps it. One serves every renderer in a context.
class Shaders {
 public:
  /// Makes current the program that runs `fragment` over the whole viewport.
  const gl::Program& screen(std::string_view fragment, std::string_view defines = {});
  /// The same, for a viewport on `target`, with `fields` bound to the first texture units and mapped onto it.
  const gl::Program& sampling(std::string_view fragment, std::string defines, std::span<const Field> fields,
                              const Grid& target);
  /// Makes current the program that runs `fragment` on each sprite.
  const gl::Program& sprite(std::string_view fragment, std::string_view defines = {});
  /// Runs the current screen program.
  void draw_screen() const;

  /// Makes current any program. A fragment shader always goes with the same vertex shader.
  const gl::Program& use(std::string_view vertex, std::string_view fragment, std::string_view defines);

 private:
  struct Kept {
    gl::Program program;
    uint64_t last_use = 0;
  };

  std::map<std::string, Kept> programs_;
  uint64_t uses_ = 0;
  gl::VertexArray no_vertices_;
};

/// For common/grid.glsl.
void set_grid(const gl::Program& program, const Grid& grid);

/// A GLSL constant with the value of a C++ one: an enumerator, a number or a bool.
template <class Value>
std::string constant(std::string_view name, Value value) {
  if constexpr (std::is_same_v<Value, bool>) return fmt::format("const bool {} = {};\n", name, value);
  return fmt::format("const int {} = {};\n", name, int(value));
}

inline std::string define_if(bool wanted, std::string_view name) {
  return wanted ? "#define " + std::string(name) + "\n" : "";
}
/// What `Shaders::sampling` adds to the defines.
std::string define_fields(size_t count);
/// Defines `list` as `item(0) item(1) ...`, since GLSL 3.30 cannot loop over samplers.
std::string define_list(std::string_view list, std::string_view item, size_t count);

}  // namespace sky
