#pragma once

#include "gl/sleep_watch.hpp"
#include "render/gpu/gpu_back_end.hpp"
#include "render/pixel_art/pixelator.hpp"
#include "render/software/software_back_end.hpp"
#include "render/visiting/visit_passes.hpp"
#include "world/screens.hpp"

namespace sky {

/// Draws scenes into the current GL context.
///
/// It draws two kinds of picture. A *settled* picture is exact, and depends on nothing but the arguments:
/// exports and a view at rest are settled. A *moving* frame saves time by taking its soft layers (nebulae,
/// sights and Star Nest) from coarse caches that earlier frames filled. Frame::Purpose names its variants.
/// The cache of a nebula or of a layer of sights is called a field: see Painter.
///
/// A moving frame goes through these steps:
/// 1. `plan_sheets` asks each Pass which layers it draws, and groups neighbouring layers into sheets. A sheet
///    is one image of light and opacity, drawn by one pass.
/// 2. `update_caches` has the passes paint, with GL shaders, whatever their caches lack. In a pan, that is
///    only the strip that has come into view.
/// 3. Starlight sums up, in a small image, the light that stars and sights cast on gas.
/// 4. A BackEnd has the passes draw their sheets, blends those, and develops the result.
///
/// Behind a black hole, StarPass draws the images of its stars, and SheetBender stands between the renderer
/// and the other passes.
///
/// A settled picture takes the same steps, a tile at a time, but skips step 2 and paints its soft layers at
/// full resolution.
///
/// A scene that has a camera at a body gets its sheets from VisitPasses, in place of steps 1 to 3.
///
/// The depth test must be off. After a draw that throws, the renderer can draw again. Its caches hold the
/// last moving frame's layers, so each stream of moving frames, such as a window or a draft of a film, should
/// have a renderer of its own. Settled pictures may share one.
class Renderer {
 public:
  static constexpr glm::ivec2 kTile{512, 256};

  /// kFastest uses SoftwareBackEnd on a software renderer, for the frames that it can draw.
  enum class BackEndChoice { kFastest, kAlwaysGpu };

  Renderer(Shaders& shaders, MapStore& maps, BackEndChoice back_end_choice = BackEndChoice::kFastest)
      : shaders_(shaders),
        maps_(maps),
        back_end_choice_(back_end_choice),
        passes_(make_passes(shaders, maps)) {}

  /// Draws one tile of the settled picture. The tile has the canvas's size. Its `corner` counts from the
  /// picture's lower left, and must be even for tiles to agree, because Star Nest works in 2x2 blocks.
  void draw_settled(const Scene& scene, const Shot& shot, glm::ivec2 corner, const gl::Canvas& canvas);
  /// Draws the whole settled picture. Each tile is flushed to the driver by itself, so that no batch of work
  /// runs long enough for a GPU's watchdog to reset it.
  void draw_in_tiles(const Scene& scene, const Shot& shot, const gl::Canvas& canvas) {
    draw_in_tiles(scene, shot, {0, 0}, {canvas.framebuffer, shot.size, canvas.corner});
  }
  /// The same for the part of it that starts at `first`, and has the canvas's size.
  void draw_in_tiles(const Scene& scene, const Shot& shot, glm::ivec2 first, const gl::Canvas& canvas);
  /// Draws a frame of a moving view. Stars are exact. Soft layers are cached on texels that are about
  /// `coarseness` pixels wide.
  void draw_moving(const Scene& scene, double coarseness, const gl::Canvas& canvas) {
    draw_moving(scene, coarseness, {canvas.size}, canvas);
  }
  /// The same for a part of a larger picture. The canvas has the part's size.
  void draw_moving(const Scene& scene, double coarseness, const PicturePart& part, const gl::Canvas& canvas);
  /// Draws a moving frame whose caches have the full resolution, for a view in which time runs while the user
  /// only watches. It is nearly the settled picture, but only what time has changed is painted again.
  /// A software renderer takes some frames to make its caches so fine.
  void draw_sharp(const Scene& scene, const gl::Canvas& canvas);
  /// Whether the last moving frame would come out finer if it were drawn again.
  bool is_refining() const { return is_refining_; }

  /// Says that moving frames are shown as they are drawn, and are not saved. See Frame::Purpose.
  void set_live(bool live) { live_ = live; }
  /// Frees the caches that earlier frames filled.
  void drop_caches();
  PassTimer& timer() { return timer_; }

 private:
  void draw_settled_frame(Frame frame, const gl::Canvas& canvas);
  /// Draws the scene's camera if it has one, and its view if it has none. In a handover it draws both.
  void draw_frame(const Frame& frame, double coarseness, const gl::Canvas& canvas);
  void draw_view(Frame frame, double coarseness, const gl::Canvas& canvas);
  void draw_camera(const Frame& frame, const Vantage& vantage, const gl::Canvas& canvas);
  void prepare_for_camera(const Frame& frame);
  void draw_backdrop(const Scene& scene, const Shot& shot, glm::ivec2 corner, const gl::Canvas& canvas);
  /// Runs the drawing of one moving frame under the timer.
  void run_timed(const std::function<void()>& drawing);
  /// Has `draw_small` draw the tile at low resolution, with one texel for each large pixel, and then dithers
  /// and enlarges that onto `canvas`.
  void draw_pixel_art(const Scene& scene, const Shot& shot, glm::ivec2 corner, const gl::Canvas& canvas,
                      const std::function<void(const Frame&, const gl::Canvas&)>& draw_small);
  /// The back end that suits this driver. It decides how large the caches are, whichever one draws.
  BackEnd& fastest();
  BackEnd& back_end_for(const Frame& frame, SheetPlan plan, const gl::Canvas& canvas);
  void update_caches(const Frame& frame, SheetPlan plan, double coarseness);

  Shaders& shaders_;
  MapStore& maps_;
  BackEndChoice back_end_choice_;
  bool live_ = false;
  bool is_refining_ = false;
  Passes passes_;
  RayMap ray_map_;
  SheetBender bender_{shaders_, passes_};
  PassTimer timer_;
  GpuBackEnd gpu_{shaders_, passes_, bender_, timer_};
  SoftwareBackEnd software_{passes_, bender_, timer_};
  const BackEnd* maker_of_caches_ = nullptr;  // The back end of the last moving frame.
  // A camera's backdrop is a settled picture of another scene, which is drawn in the middle of a frame.
  std::unique_ptr<Renderer> of_backdrops_;
  VisitPasses visit_{shaders_, timer_, [this](const auto&... arguments) { draw_backdrop(arguments...); }};
  gl::Target dissolving_;
  bool was_visiting_ = false;  // In the last moving frame.
  Pixelator pixelator_;
  std::optional<double> last_zoom_;  // The zoom of the last moving frame.
  std::optional<double> last_roll_;
  static constexpr int kFramesOfRolling = 30;  // A hand that rolls may pause for so long.
  int frames_since_rolling_ = kFramesOfRolling;
  gl::SleepWatch sleep_;
};

}  // namespace sky
