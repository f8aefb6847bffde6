#include "render/software/keyframe_cache.hpp"

#include "render/cache_budget.hpp"
#include "render/software/key_schedule.hpp"

namespace sky {
namespace {

/// The most that two neighbouring keys may differ in zoom, in doublings. If they were farther apart, their
/// blend would show double edges.
constexpr double kWidestKeyGap = 1.0 / 15;
/// Blocks are placed with doubles, so the cache serves only within this many view heights of the film's
/// start.
constexpr double kFarthestBlock = 1e6;

/// The zoom between two keys. It is a whole number of frames' worth, so that every key is also a frame.
double key_gap(const SteadyMotion& motion) {
  constexpr double kMostFrames = 8;
  const double step = std::abs(motion.zoom_a_frame);
  return step == 0 ? kWidestKeyGap
                   : step * KeySchedule::frames_between_keys({{step, kWidestKeyGap, kWidestKeyGap}}, 0,
                                                             kMostFrames);
}

/// Where the centre of the film's first frame lies now, on the screen as it would be at `zoom`.
glm::dvec2 start_on_screen(const Frame& frame, const Layer& layer, double zoom) {
  const View& start = frame.shot.steady->start;
  return View{frame.view.x, frame.view.y, zoom}.locate(start.x, start.y) * layer.parallax;
}

/// Where a block is stored in a key's planes, which wrap around.
glm::ivec2 slot_of(glm::i64vec2 block, glm::ivec2 slots) {
  return (block % glm::i64vec2(slots) + glm::i64vec2(slots)) % glm::i64vec2(slots);
}

}  // namespace

bool KeyframeCache::serves(const Frame& frame, const Layer& layer) {
  // Keys cannot be reused if the field changes from frame to frame, and save nothing if the zoom is so fast
  // that every frame would be a key.
  if (!frame.shot.steady || frame.scene.loop || layer.animated() || !frame.grid.roll.is_level() ||
      std::abs(frame.shot.steady->zoom_a_frame) > kWidestKeyGap / 2)
    return false;
  // Every layer of this type will keep two keys, and all of them must fit in the memory for caches.
  const auto soft_layers = std::count_if(frame.scene.layers.begin(), frame.scene.layers.end(),
                                         [&](const Layer& other) { return other.type() == layer.type(); });
  const glm::dvec2 texels = 1.05 * glm::dvec2(frame.shot.size) + 2.0 * kBlock;
  const glm::dvec2 away = glm::abs(start_on_screen(frame, layer, frame.view.zoom));
  return double(soft_layers) * 2 * texels.x * texels.y * sizeof(glm::vec4) < kCacheBytes &&
         away.x + away.y < kFarthestBlock;
}

void KeyframeCache::paint_block(Key& key, glm::i64vec2 block, Shaders& shaders, Painter& painter,
                                const Frame& frame, const Layer& layer) {
  // The block is painted from a view that is centred on the block's corner, so its texels do not depend on
  // the frame that first needs them. A layer with next to no parallax cannot be moved by the view, so there
  // the grid is moved instead.
  constexpr double kLeastParallax = 1e-3;
  const glm::dvec2 corner = glm::dvec2(block) * double(kBlock);
  const bool follows = layer.parallax >= kLeastParallax;
  Frame own = frame;
  own.view = {frame.shot.steady->start.x, frame.shot.steady->start.y, key.zoom};
  if (follows) own.view = own.view.panned(corner * frame.grid.step / layer.parallax);
  own.grid = {follows ? glm::dvec2(0) : corner, frame.grid.step, glm::ivec2(kBlock)};
  target_.reshape(own.grid.size, GL_RGBA32F);
  clear_around(painter.paint(shaders, own, layer, own.grid, target_.canvas()), target_.canvas());

  texels_.resize(size_t{4} * kBlock * kBlock);
  glReadPixels(0, 0, kBlock, kBlock, GL_RGBA, GL_FLOAT, texels_.data());
  const glm::ivec2 first = slot_of(block, key.planes.size() / kBlock) * kBlock;
  for (int y = 0; y < kBlock; ++y)
    split_channels(&texels_[size_t{4} * kBlock * size_t(y)], ReadbackCache::kOpacityOfField,
                   key.planes.row(first.y + y, first.x), kBlock);
}

void KeyframeCache::prepare(Key& key, double zoom, Shaders& shaders, Painter& painter, const Frame& frame,
                            const Layer& layer) {
  const glm::ivec2 slots = glm::ivec2(glm::dvec2(frame.shot.size) * std::exp2(kWidestKeyGap)) / kBlock + 3;
  if (key.held.empty() || key.zoom != zoom) {
    key.zoom = zoom;
    key.planes.reshape(slots * kBlock);
    key.held.assign(size_t(slots.x) * size_t(slots.y), std::nullopt);
  }
  // Whole repeats of the planes are skipped, so that texel indices stay small however far the film has
  // panned.
  const glm::dvec2 zero = start_on_screen(frame, layer, zoom) / frame.grid.step;
  const glm::i64vec2 skipped = glm::i64vec2(-zero / glm::dvec2(key.planes.size())) * glm::i64vec2(slots);
  const Grid grid{zero + glm::dvec2(skipped) * double(kBlock),
                  frame.grid.step * std::exp2(frame.view.zoom - zoom), key.planes.size()};
  const auto [low, high] = RowSampler::footprint(grid, frame.grid);
  const glm::ivec2 first(glm::floor(glm::dvec2(low - 1) / double(kBlock)));
  const glm::ivec2 last(glm::floor(glm::dvec2(high + 1) / double(kBlock)));
  for (glm::ivec2 place = first; place.y <= last.y; ++place.y) {
    for (place.x = first.x; place.x <= last.x; ++place.x) {
      const glm::i64vec2 block = skipped + glm::i64vec2(place);
      const glm::ivec2 slot = slot_of(block, slots);
      std::optional<glm::i64vec2>& held = key.held[size_t(slot.y) * size_t(slots.x) + size_t(slot.x)];
      if (held != block) paint_block(key, block, shaders, painter, frame, layer);
      held = block;
    }
  }
  key.sampler.start(key.planes, grid, frame.grid);
}

void KeyframeCache::sample_into(Shaders& shaders, Painter& painter, const Frame& frame, const Layer& layer,
                                const Planes& planes) {
  // The keys stay valid for as long as nothing changes but the view, the time and the motion blur.
  Scene timeless = frame.scene;
  timeless.take_place_of({});
  timeless.time = 0;
  timeless.blur = {};
  if (timeless != scene_ || frame.shot != shot_) keys_ = {};
  scene_ = std::move(timeless);
  shot_ = frame.shot;

  // The frame's place among the keys is rounded, so that a frame that falls on a key needs that key alone.
  constexpr double kFinestShare = 1 << 16;
  const SteadyMotion& motion = *frame.shot.steady;
  const double gap = key_gap(motion);
  const double place = std::round((frame.view.zoom - motion.start.zoom) / gap * kFinestShare) / kFinestShare;
  const auto before = int64_t(std::floor(place));
  const auto share = float(place - double(before));
  const auto key_for = [&](int64_t number) -> Key& {
    Key& key = keys_[size_t(number & 1)];
    prepare(key, motion.start.zoom + double(number) * gap, shaders, painter, frame, layer);
    return key;
  };
  Key& first = key_for(before);
  Key* second = share > 0 ? &key_for(before + 1) : nullptr;
  const int width = frame.grid.size.x;
  rows_.reshape({width, 1});
  for (int y = 0; y < frame.grid.size.y; ++y) {
    copy_row(first.sampler.row(y), planes.row(y), width);
    if (second == nullptr) continue;
    copy_row(second->sampler.row(y), rows_.row(0), width);
    copy_row({planes.row(y), rows_.row(0), share}, planes.row(y), width);
  }
}

}  // namespace sky
