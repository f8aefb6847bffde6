#pragma once

#include "gl/sleep_watch.hpp"
#include "render/composite/compositor.hpp"
#include "render/cpu/cpu_compositor.hpp"
#include "render/pass_timer.hpp"
#include "render/pixel_art/pixelator.hpp"
#include "render/sheet_plan.hpp"
#include "render/starlight.hpp"

namespace sky {

/// Draws scenes into the current GL context. It expects the depth test to be off. After a draw that throws,
/// it can draw again. Its textures are sized for the last thing drawn, so give each steady stream of pictures
/// its own.
class Renderer {
 public:
  static constexpr glm::ivec2 kTile{512, 256};

  /// Where sheets are stacked and developed. The two ways give the same picture, to one level.
  enum class LastPass { kFastest, kGl };

  Renderer(Shaders& shaders, MapStore& maps, LastPass last_pass = LastPass::kFastest)
      : shaders_(shaders), last_pass_(last_pass), passes_(make_passes(shaders, maps)), compositor_(shaders) {}

  /// One tile of the settled picture, which depends on nothing but its arguments. The tile has the canvas's
  /// size. Its `corner` counts from the picture's lower left, and must be even for tiles to agree.
  void draw_settled(const Scene& scene, const Shot& shot, glm::ivec2 corner, const gl::Canvas& canvas);
  /// The whole settled picture, as tiles that are each sent off alone, so that none can trip the watchdog of
  /// a GPU's driver.
  void draw_in_tiles(const Scene& scene, const Shot& shot, const gl::Canvas& canvas);
  /// A frame of a moving view. Stars are exact; soft layers come from caches that earlier frames filled.
  void draw_moving(const Scene& scene, double coarseness, const gl::Canvas& canvas);

  /// Frees what earlier frames left for later ones.
  void drop_caches();
  PassTimer& timer() { return timer_; }

 private:
  using Plan = std::span<const PlannedSheet>;

  void settle(Frame frame, const gl::Canvas& canvas);
  void move(Frame frame, double coarseness, const gl::Canvas& canvas);
  /// Has `draw_small` draw the tile with a texel for each large pixel, and makes pixel art of that.
  void draw_pixel_art(const Scene& scene, const Shot& shot, glm::ivec2 corner, const gl::Canvas& canvas,
                      const std::function<void(const Frame&, const gl::Canvas&)>& draw_small);
  bool suits_cpu(const Frame& frame, Plan plan, const gl::Canvas& canvas) const;
  void update_caches(const Frame& frame, Plan plan, double coarseness);
  Sheet draw_sheet(const Frame& frame, const PlannedSheet& planned, const std::optional<Field>& starlight,
                   gl::Target& target);
  void draw_with_gl(const Frame& frame, Plan plan, const gl::Canvas& canvas);
  void draw_on_cpu(const Frame& frame, Plan plan, const gl::Canvas& canvas);
  void draw(const Frame& frame, Plan plan, const gl::Canvas& canvas);

  Shaders& shaders_;
  LastPass last_pass_;
  Passes passes_;
  RayMap ray_map_;
  Starlight starlight_;
  Compositor compositor_;
  CpuCompositor cpu_compositor_;
  Pixelator pixelator_;
  std::optional<double> last_zoom_;  // Of a moving frame.
  PassTimer timer_;
  gl::SleepWatch sleep_;
  std::array<gl::Target, Compositor::kSheetsAPass> sheets_;
};

}  // namespace sky
