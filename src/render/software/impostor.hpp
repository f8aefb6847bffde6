#pragma once

#include "render/scrolling_texture.hpp"
#include "render/sights/sight_batch.hpp"
#include "render/software/key_schedule.hpp"

namespace sky {

/// Stands in for one large moving body on the CPU path, which cannot afford to paint it in every frame.
///
/// The body is painted only at certain moments, called keys, each into a texture that is fixed to the body. A
/// frame draws a blend of the two keys around it, at the body's exact place and size, with the ground of each
/// turned to where it is by now. Meanwhile the next key is painted, a part in each frame, for the moment at
/// which it is expected to be fully on show.
class Impostor {
 public:
  /// What a frame shows of the body.
  struct Showing {
    Sight sight;
    SightShader shader;
    Rect seen;           ///< The part of the screen that is drawn.
    double step = 1;     ///< The size of that part's texels.
    double motion = 1;   ///< See `motion_of`.
    bool sharp = false;  ///< See Frame::Purpose.
  };

  /// Brings the keys up to date. It is called once for each frame.
  void update(Shaders& shaders, SightBatch& batch, const SightKind& kind, const Showing& now,
              SightBatch::Textures textures);
  /// False while the body changes too fast for keys. It must then be painted directly.
  bool serves() const { return schedule_.parts() > 0; }
  /// Queues the body as it was at the last `update`.
  void add_to(SightBatch& batch, const Grid& grid, const gl::Canvas& piece) const;
  /// Has the shader of all impostors built before it is needed.
  static void prepare(Shaders& shaders, SightBatch& batch);

 private:
  struct Key {
    Sight sight;  // At the origin, with the size and the clock that it is expected to have.
    ShaderValues values;
    SightShader shader{};
    double step = 0;  // The size of a texel, in the body's radii.
    ScrollingTexture texture{Readback::kNone};
    Field field;  // Its grid is in the body's radii too.
  };

  /// How much things have changed since the last frame.
  struct Change {
    double doublings = 0;  // Of the body's radius.
    double start = 0;      // These two are of its SceneClock.
    double progress = 0;
    glm::dvec2 slide{0};  // Of the view's centre, in the body's radii.
    double turns = 0;
  };

  static Change change_between(const Showing& earlier, const Showing& later);
  /// Over how many frames the next key should be painted. It is 0 if keys would be too far apart.
  int parts_for(const Change& change) const;
  Showing expected(const Change& change, double frames) const;
  /// The texels of a key that a frame needs.
  static Grid window_of(const Key& key, const Showing& showing);
  bool is_coarse(const Key& key) const;
  bool can_show(const Key& key) const;
  /// Empties a key, and makes it one of `sight`, with room for the body at the radius `least_radius`.
  void start(Key& key, const SightKind& kind, const Sight& sight, double step, double least_radius) const;
  void start_next(const SightKind& kind, const Change& change, int parts);
  SightShader describe(ShaderValues& values) const;

  Showing now_{};
  std::array<Key, 3> keys_;
  // The keys that are fading out, fading in and being painted. At first, the first two are the same.
  size_t earlier_ = 0;
  size_t later_ = 0;
  size_t next_ = 1;
  KeySchedule schedule_;  // Of the next key.
};

}  // namespace sky
