#include "render/sights/sight_painter.hpp"

#include <utility>

#include "render/starlight.hpp"

namespace sky {

std::optional<FieldTraits> SightPainter::traits(const Layer& layer) const {
  if (layer.content() != Content::kSights) return std::nullopt;
  FieldTraits traits;
  traits.keeps_shape = true;
  traits.finer_in_parts = layer.bodies_move() ? 1 : 0.75;
  traits.has_limbs = has_bodies(layer);
  traits.only_adds = traits.backdrop = !traits.has_limbs;
  traits.exact_colors = layer.parts().exact_colors && layer.blend == Blend::kNormal;
  traits.blends_in_srgb = traits.exact_colors && layer.parts().image->blends_in_srgb();
  if (layer.parts().sharp) traits.smoothness = 1 / kUsualCoarseness;
  if (layer.parts().has_threads && layer.scatter()->single()) traits.finer_in_parts = 0.4;
  return traits;
}

void SightPainter::drop_caches() {
  images_.drop_all();
  frames_until_look_.drop_all();
}

SightShader SightPainter::shader_of(const SightKind& kind, const Sight& sight) {
  values_.clear();
  return kind.paint(sight, values_);
}

/// Without this, there would be a stutter in mid-flight when the first sight of some form comes into view.
void SightPainter::prepare_every_form(Shaders& shaders, const Layer& layer) {
  constexpr uint64_t kEnoughForEveryForm = 24;
  // Worlds have a shader for each of many classes, and black holes are rare. See `prepare_bodies_nearby`.
  if (has_bodies(layer) && (layer.worlds() == nullptr || !layer.worlds()->classic())) return;
  const Layer usual = make_layer(layer.type());
  const std::unique_ptr<SightKind> kind = kind_of(usual);
  for (uint64_t id = 0; id < kEnoughForEveryForm; ++id)
    batch_.prepare(shaders, shader_of(*kind, {.id = id, .radius = 1, .parent = id, .lineage = {id, 0}}),
                   values_, format_, false);
}

/// Prepares the shaders of bodies that could slide into view, and be more than specks by then.
void SightPainter::prepare_bodies_nearby(Shaders& shaders, const Frame& frame, const Layer& layer) {
  constexpr double kFarthest = 4;  // In view heights.
  const SightKind& kind = frame.kind(layer);
  for (const Sight& sight : frame.sights(layer, {frame.grid.rect().grown(kFarthest), kSpeck / 4}))
    batch_.prepare(shaders, shader_of(kind, sight), values_, format_, sight.radius > kSpeck / 2);
}

bool SightPainter::is_put_off(Shaders& shaders, const Frame& frame, const Sight& sight,
                              const SightShader& shader) {
  return frame.live() && sight.radius < kSpeck &&
         !batch_.prepare(shaders, shader, values_, format_, sight.radius > kSpeck / 4);
}

void SightPainter::prepare(Shaders& shaders, const Frame& frame, const Layer& layer, GLenum format) {
  constexpr int kFramesBetweenLooks = 16;
  format_ = format;
  if (prepared_types_.insert(layer.type()).second) prepare_every_form(shaders, layer);
  if (!frame.kind(layer).is_solid() || !frame.live() || !shaders.prepares_in_background()) return;
  if (int& frames = frames_until_look_.claim(frame, layer); frames-- == 0) {
    frames = kFramesBetweenLooks;
    prepare_bodies_nearby(shaders, frame, layer);
  }
}

bool SightPainter::is_blank(const Frame& frame, const Layer& layer, const Rect& rect) const {
  return frame.sights(layer, {rect, frame.kind(layer).least_painted_radius()}).empty();
}

gl::Canvas SightPainter::paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                               const gl::Canvas& piece) {
  const SightKind& kind = frame.kind(layer);
  std::vector<Sight> sights =
      frame.sights(layer, {grid.part(piece).rect().grown(2 * grid.step), kind.least_painted_radius()});
  // A smaller sight counts as farther away, so it is drawn first.
  std::stable_sort(sights.begin(), sights.end(), [](const Sight& one, const Sight& other) {
    return one.radius * one.precedence < other.radius * other.precedence;
  });
  const SightBatch::Textures textures{sights.empty() ? 0 : images_.of(layer), 0};
  for (const Sight& sight : sights) {
    if (frame.stand_ins != nullptr && frame.stand_ins->add_for(sight, batch_, grid, piece)) continue;
    const SightShader shader = shader_of(kind, sight);
    if (is_put_off(shaders, frame, sight, shader)) continue;
    frame.ray_map != nullptr ? batch_.add_wrapped(sight, shader, values_, *frame.ray_map, textures)
                             : batch_.add(sight, shader, values_, grid, piece, textures);
  }
  if (batch_.empty()) return {};
  const gl::Canvas drawn = frame.ray_map != nullptr ? piece : batch_.reached(piece);
  clear_field(drawn);
  batch_.draw(shaders, piece, frame.ray_map);
  return drawn;
}

std::vector<Limb> SightPainter::limbs(const Frame& frame, const Layer& layer) const {
  constexpr double kLeastTexels = 4;
  std::vector<Limb> limbs;
  for (const Sight& sight :
       sights_of(frame.layer_view(layer), {frame.grid.rect(), kLeastTexels * frame.grid.step})) {
    if (const double body = frame.kind(layer).body_share(sight) * sight.radius; body > 0 && sight.round)
      limbs.push_back({sight.centre, body});
  }
  return limbs;
}

bool SightPainter::is_still(const Frame& frame, const Layer& layer, const Rect& rect) const {
  // A sight that orbits nothing can only turn, which does not show while it is this small.
  constexpr double kLeastTurningRadius = 0.004;
  const std::vector<Sight> sights = frame.sights(layer, {rect, frame.kind(layer).least_painted_radius()});
  return std::all_of(sights.begin(), sights.end(), [](const Sight& sight) {
    return sight.parent == 0 && sight.radius < kLeastTurningRadius;
  });
}

bool SightPainter::add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                                 std::vector<Sprite>& sprites) {
  // Only sights between these two radii light the gas. The light of a smaller one would fall between the
  // texels of the starlight texture, and that of a larger one would light the whole view evenly.
  constexpr double kLeastRadius = 0.03;
  constexpr double kMostRadius = 0.8;  // The light has faded out at twice this radius.
  constexpr double kPoolReach = 1.5;   // How far the light reaches, in the sight's radii.
  const SightKind& kind = frame.kind(layer);
  if (kind.radiance({}) == glm::vec3(0)) return false;
  const Search near{grid.rect().grown((kPoolReach - 1) * 2 * kMostRadius), kLeastRadius, 2 * kMostRadius};
  for (const Sight& sight : frame.sights(layer, near)) {
    const double strength = layer.opacity * sight.presence * smooth(sight.radius / kLeastRadius / 2 - 0.5) *
                            smooth(2 - sight.radius / kMostRadius);
    sprites.push_back(starlight_sprite(sight.centre, kind.radiance(sight) * float(strength),
                                       0.4 * sight.radius, kPoolReach * sight.radius, grid));
  }
  return true;
}

}  // namespace sky
