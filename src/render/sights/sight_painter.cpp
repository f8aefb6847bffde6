#include "render/sights/sight_painter.hpp"

#include <array>
#include <utility>

#include "render/starlight.hpp"
#include "sights/sight_noise.hpp"

namespace sky {
namespace {

/// A sight with a smaller radius than this, in view heights, is a speck: it may be drawn out of order.
constexpr double kSpeck = 0.02;

constexpr int kImageUnit = 1;  // The texture unit of a layer's picture.

/// A seed for the sight's noise: the top 24 bits of its id, which is as many as a float holds exactly.
float salt_of(const Sight& sight) { return float(SightNoise::salt_of(sight.id)); }

}  // namespace

std::optional<FieldTraits> SightPainter::traits(const Layer& layer) const {
  if (layer.content() != Content::kSights) return std::nullopt;
  FieldTraits traits;
  traits.keeps_shape = true;
  traits.has_limbs = has_bodies(layer);
  traits.only_adds = traits.backdrop = !traits.has_limbs;
  traits.exact_colors = layer.parts().exact_colors && layer.blend == Blend::kNormal;
  if (layer.parts().sharp) traits.smoothness = 1 / kUsualCoarseness;
  return traits;
}

void SightPainter::append(const Sight& sight, const SightShader& shader,
                          std::initializer_list<glm::vec4> placing) {
  if (!declarations_.contains(shader.fragment)) declarations_[shader.fragment] = values_.declaration();
  // Sights must be drawn back to front, so a sight normally joins only the last run. Specks seldom overlap,
  // so a speck may join an earlier run that has its shader, which saves draw calls.
  auto run = std::find_if(runs_.rbegin(), runs_.rend(),
                          [&](const Run& one) { return one.fragment == shader.fragment; });
  const bool joins = run != runs_.rend() && (run == runs_.rbegin() || sight.radius < kSpeck);
  const size_t vectors = placing.size() + (values_.numbers().size() + 3) / 4;
  std::vector<float>& instances =
      (joins ? *run : runs_.emplace_back(Run{shader.fragment, vectors})).instances;
  for (const glm::vec4& vector : placing)
    instances.insert(instances.end(), {vector.x, vector.y, vector.z, vector.w});
  instances.insert(instances.end(), values_.numbers().begin(), values_.numbers().end());
  instances.resize((instances.size() + 3) / 4 * 4);
}

void SightPainter::add_instance(const SightKind& kind, const Sight& sight, const Grid& grid,
                                const gl::Canvas& piece) {
  values_.clear();
  const SightShader shader = kind.paint(sight, values_);
  const double radius = sight.radius / grid.step;
  const glm::vec2 centre(grid.texel(sight.centre) - glm::dvec2(piece.corner));
  const glm::vec2 axis(shader.axis * radius);
  const glm::vec2 reach(shader.reach + 1 / radius);  // A texel more, for smooth edges.
  const glm::vec2 box = glm::abs(axis) * reach.x + glm::abs(glm::vec2(axis.y, axis.x)) * reach.y;
  if (shader.reach.x == 0 || glm::clamp(centre, -box, glm::vec2(piece.size) + box) != centre) return;
  reached_ = {glm::min(reached_.low, glm::dvec2(centre - box)),
              glm::max(reached_.high, glm::dvec2(centre + box))};
  append(sight, shader, {{centre, axis}, {reach, sight.presence, salt_of(sight)}});
}

void SightPainter::add_wrapped(const SightKind& kind, const Sight& sight, RayMap& ray_map) {
  values_.clear();
  const SightShader shader = kind.paint(sight, values_);
  if (shader.reach.x == 0) return;
  const TangentFrame& tangent = sight.tangent.value();
  const glm::dvec2 reach = shader.reach + ray_map.grid().step / sight.radius;
  const glm::dvec3 axis = shader.axis.x * tangent.right + shader.axis.y * tangent.up();
  for (const glm::vec4& box : ray_map.boxes(tangent, glm::length(reach) * sight.radius)) {
    append(sight, shader,
           {box,
            {reach, sight.presence, salt_of(sight)},
            {tangent.ahead, ray_map.radius() / sight.radius},
            {axis, 0}});
  }
}

void SightPainter::draw_runs(Shaders& shaders, const gl::Canvas& piece, const RayMap* ray_map) {
  piece.bind();
  glBindVertexArray(array_.name());
  glBindBuffer(GL_ARRAY_BUFFER, buffer_.name());
  // The shader gives light, and in alpha how much of what is behind shows through.
  glEnable(GL_BLEND);
  glBlendEquation(GL_FUNC_ADD);
  glBlendFuncSeparate(GL_ONE, GL_SRC_ALPHA, GL_ZERO, GL_SRC_ALPHA);
  for (const Run& run : std::exchange(runs_, {})) {
    const gl::Program& program =
        shaders.use(ray_map != nullptr ? "sphere/sight.vert" : "sights/sight.vert", run.fragment,
                    declarations_.at(run.fragment) + define_sphere(ray_map));
    if (ray_map != nullptr) ray_map->send(program);
    program.set("image", kImageUnit);
    program.set("piece_corner", glm::vec2(piece.corner));
    program.set("piece_size", glm::vec2(piece.size));
    const size_t stride = run.vectors * sizeof(glm::vec4);
    const size_t bytes = run.instances.size() * sizeof(float);
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(bytes), run.instances.data(), GL_STREAM_DRAW);
    for (GLuint attribute = 0; attribute < run.vectors; ++attribute)
      gl::set_instanced_vector(attribute, stride);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, GLsizei(bytes / stride));
    for (GLuint attribute = 0; attribute < run.vectors; ++attribute) glDisableVertexAttribArray(attribute);
  }
  glDisable(GL_BLEND);
}

/// Draws sample sights on a single texel, so that every shader of the layer's kind has been used once.
/// Drivers finish compiling a program at its first draw, which would otherwise be a stutter in mid-flight,
/// when the first sight of some form comes into view.
void SightPainter::warm_up_shaders(Shaders& shaders, const Layer& layer, const Grid& grid,
                                   const gl::Canvas& piece) {
  constexpr uint64_t kEnoughForEveryForm = 24;
  // Worlds have a shader for each of many classes, and black holes are rare. Those are compiled when they are
  // first seen.
  if (has_bodies(layer) && (layer.worlds() == nullptr || !layer.worlds()->classic())) return;
  const Layer usual = make_layer(layer.type());
  const glm::dvec2 centre = grid.part(piece).rect().low;
  const gl::Canvas speck{piece.framebuffer, {1, 1}, piece.corner};
  for (uint64_t id = 0; id < kEnoughForEveryForm; ++id)
    add_instance(*kind_of(usual), {.id = id, .centre = centre, .radius = 1, .parent = id, .lineage = {id, 0}},
                 grid, speck);
  draw_runs(shaders, speck);
}

gl::Canvas SightPainter::paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                               const gl::Canvas& piece) {
  if (frame.moving && warm_types_.insert(layer.type()).second) warm_up_shaders(shaders, layer, grid, piece);
  reached_ = {piece.size, {0, 0}};
  const std::unique_ptr<SightKind> kind = kind_of(layer);
  std::vector<Sight> sights =
      frame.sights(layer, {grid.part(piece).rect().grown(2 * grid.step), kind->least_painted_radius()});
  // A smaller sight counts as farther away, so it is drawn first.
  std::stable_sort(sights.begin(), sights.end(), [](const Sight& one, const Sight& other) {
    return one.radius * one.precedence < other.radius * other.precedence;
  });
  for (const Sight& sight : sights)
    frame.ray_map != nullptr ? add_wrapped(*kind, sight, *frame.ray_map)
                             : add_instance(*kind, sight, grid, piece);
  const glm::ivec2 low(glm::max(reached_.low, 0.0));
  const glm::ivec2 high(glm::min(glm::ceil(reached_.high), glm::dvec2(piece.size)));
  const gl::Canvas drawn{piece.framebuffer, glm::max(high - low, 0), piece.corner + low};
  // The CPU path reads back only the part that was drawn on, so the rest need not be cleared.
  if (frame.on_cpu && runs_.empty()) return {};
  if (const ColorImage* image = layer.parts().image; image != nullptr && !image->empty())
    gl::bind_texture(kImageUnit, images_.of(*image));
  clear_field(frame.on_cpu ? drawn : piece);
  draw_runs(shaders, piece, frame.ray_map);
  return frame.ray_map != nullptr ? piece : drawn;
}

std::vector<Limb> SightPainter::limbs(const Frame& frame, const Layer& layer) const {
  constexpr double kLeastTexels = 4;
  std::vector<Limb> limbs;
  for (const Sight& sight :
       sights_of(layer, frame.layer_view(layer), {frame.grid.rect(), kLeastTexels * frame.grid.step})) {
    if (const double body = body_radius(layer, sight); body > 0 && sight.round)
      limbs.push_back({sight.centre, body});
  }
  return limbs;
}

bool SightPainter::is_still(const Frame& frame, const Layer& layer, const Rect& rect) const {
  // A sight that orbits nothing can only turn, which does not show while it is this small.
  constexpr double kLeastTurningRadius = 0.004;
  const std::vector<Sight> sights = frame.sights(layer, {rect, kind_of(layer)->least_painted_radius()});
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
  const std::unique_ptr<SightKind> kind = kind_of(layer);
  if (kind->radiance({}) == glm::vec3(0)) return false;
  const Search near{grid.rect().grown((kPoolReach - 1) * 2 * kMostRadius), kLeastRadius, 2 * kMostRadius};
  for (const Sight& sight : frame.sights(layer, near)) {
    const double strength = layer.opacity * sight.presence * smooth(sight.radius / kLeastRadius / 2 - 0.5) *
                            smooth(2 - sight.radius / kMostRadius);
    sprites.push_back(starlight_sprite(sight.centre, kind->radiance(sight) * float(strength),
                                       0.4 * sight.radius, kPoolReach * sight.radius, grid));
  }
  return true;
}

}  // namespace sky
