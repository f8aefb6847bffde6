#pragma once

#include <fmt/format.h>

#include <map>
#include <string>

#include "gl/program.hpp"
#include "render/background_compiler.hpp"
#include "render/shot.hpp"

namespace sky {

/// The most fields that one draw may sample. Each takes varyings, of which GL 3.3 promises only so many.
inline constexpr size_t kMostFields = 8;

/// A cache of shader programs, each of which is built on first use. All renderers in a context share one.
class Shaders {
 public:
  /// Makes current the program that runs `fragment` over the whole viewport.
  const gl::Program& screen(std::string_view fragment, std::string_view defines = {});
  /// Like `screen`, for a shader that samples `fields` through common/fields.glsl. The fields are bound to
  /// the first texture units, and their coordinates are mapped so that they line up with the grid `target`.
  const gl::Program& sampling(std::string_view fragment, std::string defines, std::span<const Field> fields,
                              const Grid& target);
  /// Makes current the program that runs `fragment` on each sprite.
  const gl::Program& sprite(std::string_view fragment, std::string_view defines = {});
  /// Draws the viewport with the program that `screen` or `sampling` made current.
  void draw_screen() const;

  /// Makes any program current. Programs are found by `fragment` and `defines` alone, so the same two must
  /// always come with the same vertex shader.
  const gl::Program& use(std::string_view vertex, std::string_view fragment, std::string_view defines);

  /// Draws something with a program that is current, in the state in which it will really be drawn. It must
  /// own all that it uses, because it may run on another thread.
  using Rehearsal = std::function<void(const gl::Program&)>;
  /// Starts to build a program that will soon be used, and returns whether `use` would now be quick. Drivers
  /// finish a program at its first draw, so `rehearse` is called too. If there is no way to work in the
  /// background, all that is done before this returns.
  bool prepare(std::string_view vertex, std::string_view fragment, std::string_view defines,
               const Rehearsal& rehearse, bool urgent);
  /// Whether `use` has built this program already.
  bool has(std::string_view fragment, std::string_view defines) const;
  /// Gives `prepare` a second context to work in. See BackgroundCompiler.
  void prepare_in(BackgroundCompiler::ContextSwitch second_context);
  bool prepares_in_background() const { return compiler_ || gl::capabilities().parallel_compile; }

  /// Is called at the start of each `use`. `is_new` says that the program is about to be built.
  using Watcher = std::function<void(std::string_view vertex, std::string_view fragment, bool is_new)>;
  void watch(Watcher watcher) { watcher_ = std::move(watcher); }

 private:
  struct Kept {
    gl::Program program;
    std::chrono::steady_clock::time_point last_use{};
  };

  gl::Program build(std::string_view vertex, std::string_view fragment, std::string_view defines);
  void make_room();

  std::map<std::string, Kept> programs_;
  std::map<std::string, gl::Program> started_;  // Those that the driver is building.
  std::unique_ptr<BackgroundCompiler> compiler_;
  Watcher watcher_;
  gl::VertexArray no_vertices_;
};

/// Sets the uniforms of common/grid.glsl.
void set_grid(const gl::Program& program, const Grid& grid);

/// The GLSL declaration of a constant that has the value of a C++ enumerator, integer or bool.
template <class Value>
std::string constant(std::string_view name, Value value) {
  if constexpr (std::is_same_v<Value, bool>) return fmt::format("const bool {} = {};\n", name, value);
  return fmt::format("const int {} = {};\n", name, int(value));
}

inline std::string define_if(bool wanted, std::string_view name) {
  return wanted ? "#define " + std::string(name) + "\n" : "";
}
/// The define that `Shaders::sampling` adds for `count` fields. It is needed to link such a program early.
std::string define_fields(size_t count);
/// Defines `list` as `item(0) item(1) ...`, since GLSL 3.30 cannot loop over samplers.
std::string define_list(std::string_view list, std::string_view item, size_t count);

}  // namespace sky
