#include "render/sights/sight_painter.hpp"

#include <array>

#include "render/starlight.hpp"

namespace sky {
namespace {

/// Those of sights/sight.vert that come before the values.
constexpr size_t kPlacingVectors = 2;

/// To no light, with all that is behind showing through. See field/texel.glsl.
void clear_piece(const gl::Canvas& piece) {
  constexpr std::array<float, 4> kEmpty{0, 0, 0, 32768};
  piece.bind();
  glEnable(GL_SCISSOR_TEST);
  glScissor(piece.corner.x, piece.corner.y, piece.size.x, piece.size.y);
  glClearBufferfv(GL_COLOR, 0, kEmpty.data());
  glDisable(GL_SCISSOR_TEST);
}

}  // namespace

void SightPainter::add_instance(const Layer& layer, const Sight& sight, const Grid& grid,
                                const gl::Canvas& piece) {
  values_.clear();
  const Outline outline = describe(layer, sight, values_);
  const double radius = sight.radius / grid.step;
  const glm::vec2 centre(grid.texel(sight.centre) - glm::dvec2(piece.corner));
  const glm::vec2 axis(outline.axis * radius);
  const glm::vec2 reach(outline.reach + 1 / radius);  // A texel more, for smooth edges.
  const auto salt = float(sight.id >> 40);            // As many bits as a float holds.
  instances_.insert(instances_.end(),
                    {centre.x, centre.y, axis.x, axis.y, reach.x, reach.y, float(sight.presence), salt});
  instances_.insert(instances_.end(), values_.numbers().begin(), values_.numbers().end());
  instances_.resize((instances_.size() + 3) / 4 * 4);
}

void SightPainter::draw_instances(size_t vectors) {
  const size_t stride = vectors * sizeof(glm::vec4);
  const size_t bytes = instances_.size() * sizeof(float);
  glBindVertexArray(array_.name());
  glBindBuffer(GL_ARRAY_BUFFER, buffer_.name());
  glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(bytes), instances_.data(), GL_STREAM_DRAW);
  for (GLuint attribute = 0; attribute < vectors; ++attribute) gl::set_instanced_vector(attribute, stride);
  // The shader gives light, and in alpha how much of what is behind shows through.
  glEnable(GL_BLEND);
  glBlendEquation(GL_FUNC_ADD);
  glBlendFuncSeparate(GL_ONE, GL_SRC_ALPHA, GL_ZERO, GL_SRC_ALPHA);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, GLsizei(bytes / stride));
  glDisable(GL_BLEND);
}

void SightPainter::paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                         const gl::Canvas& piece) {
  // The program is linked even for no sights, and so not in flight when the first one comes into view.
  values_.clear();
  describe(layer, {.radius = 1}, values_);
  const size_t vectors = kPlacingVectors + (values_.numbers().size() + 3) / 4;
  const gl::Program& program = shaders.use("sights/sight.vert", fragment_, values_.declaration());
  clear_piece(piece);

  const Grid own{grid.first + glm::dvec2(piece.corner), grid.step, piece.size};
  instances_.clear();
  for (const Sight& sight : sights_of(layer, frame.vantage(layer), {own.region().grown(grid.step)}))
    add_instance(layer, sight, grid, piece);
  if (instances_.empty()) return;
  program.set("piece_corner", glm::vec2(piece.corner));
  program.set("piece_size", glm::vec2(piece.size));
  draw_instances(vectors);
}

bool SightPainter::add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                                 std::vector<Sprite>& pools) {
  constexpr double kLeastRadius = 0.03;  // A smaller sight's pool would fall between the texels.
  constexpr double kMostRadius = 0.8;    // A larger one's would light the whole view evenly.
  constexpr double kPoolReach = 1.5;
  const glm::vec3 light = radiance(layer) * float(layer.opacity);
  if (light == glm::vec3(0)) return false;
  const Search near{grid.region().grown((kPoolReach - 1) * 2 * kMostRadius), kLeastRadius, 2 * kMostRadius};
  for (const Sight& sight : sights_of(layer, frame.vantage(layer), near)) {
    const double strength = sight.presence * smooth(sight.radius / kLeastRadius / 2 - 0.5) *
                            smooth(2 - sight.radius / kMostRadius);
    pools.push_back(pool_of_light(sight.centre, light * float(strength), 0.4 * sight.radius,
                                  kPoolReach * sight.radius, grid));
  }
  return true;
}

}  // namespace sky
