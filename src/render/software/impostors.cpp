#include "render/software/impostors.hpp"

namespace sky {

void Impostors::update(Shaders& shaders, const Frame& frame, const Layer& layer, double step) {
  constexpr double kLeastTexels = 24;   // A body that reaches less far is cheaper to paint directly.
  constexpr double kMarginTexels = 10;  // A cached field is painted up to this far beyond the frame.
  std::map<uint64_t, Impostor> before = std::exchange(by_id_, {});
  const SightKind& kind = frame.kind(layer);
  const Rect seen = frame.grid.rect().grown(kMarginTexels * step);
  ShaderValues values;
  for (const Sight& sight : frame.sights(layer, {seen, std::max(step, kSpeck)})) {
    values.clear();
    const SightShader shader = kind.paint(sight, values);
    if (sight.radius * shader.reach.x < kLeastTexels * step || shader.hole_holds(sight, seen)) continue;
    by_id_.insert(before.extract(sight.id));
    by_id_[sight.id].update(shaders, batch_, kind,
                            {sight, shader, seen, step, motion_of(layer), frame.sharp()},
                            {images_.of(layer), 0});
  }
}

bool Impostors::add_for(const Sight& sight, SightBatch& batch, const Grid& grid,
                        const gl::Canvas& piece) const {
  const auto found = by_id_.find(sight.id);
  if (found == by_id_.end() || !found->second.serves()) return false;
  found->second.add_to(batch, grid, piece);
  return true;
}

}  // namespace sky
