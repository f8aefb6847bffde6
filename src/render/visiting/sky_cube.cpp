#include "render/visiting/sky_cube.hpp"

#include "render/field/painter.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

constexpr glm::ivec2 kFacesOfCube{3, 2};

/// Paints a square of one face. The faces lie as visiting/sky_cube.frag expects.
void paint_face(BackdropPainter& painter, const gl::Target& cube, int face, glm::ivec2 corner,
                int tile_side) {
  const int side = cube.size().y / kFacesOfCube.y;
  const glm::ivec2 cell(face % kFacesOfCube.x, face / kFacesOfCube.x);
  TangentFrame facing{glm::dvec3(0), glm::dvec3(0)};
  facing.ahead[cell.x] = facing.right[(cell.x + 1) % 3] = cell.y == 0 ? 1 : -1;
  const gl::Canvas piece{cube.canvas().framebuffer, glm::ivec2(tile_side), side * cell + corner};
  clear_field(piece);
  painter.paint(SphereCamera::camera(facing, 2 * std::atan(double(glsl::kCubeOverscan))), glm::ivec2(side),
                corner, piece);
}

}  // namespace

void SkyCube::update(BackdropPainter& painter, const VisitBudget& budget) {
  constexpr int kFaces = 6;
  const int tile_side = std::min(int(std::sqrt(budget.sky_texels)) / 2 * 2, budget.sky_side);
  const int tiles_a_side = budget.sky_side / tile_side;
  if (coarse_.size().x == 0) {
    const int side = budget.sky_side / 8 * 2;
    coarse_.reshape(side * kFacesOfCube, budget.format);
    fine_.reshape(tiles_a_side * tile_side * kFacesOfCube, budget.format);
    for (int face = 0; face < kFaces; ++face) paint_face(painter, coarse_, face, {0, 0}, side);
  } else if (tiles_done_ < kFaces * tiles_a_side * tiles_a_side) {
    const int tile = tiles_done_++ / kFaces;
    paint_face(painter, fine_, (tiles_done_ - 1) % kFaces,
               tile_side * glm::ivec2(tile % tiles_a_side, tile / tiles_a_side), tile_side);
  } else if (!is_complete()) {
    ++frames_faded_;
  }
}

void SkyCube::draw(Shaders& shaders, const EyeProjection& projection, const SkyPicture& sharp,
                   const gl::Canvas& field) const {
  const gl::Program& program = shaders.screen("visiting/sky_cube.frag");
  const glm::dmat3 z_reversed{{1, 0, 0}, {0, 1, 0}, {0, 0, -1}};
  projection.send(program, z_reversed);
  program.set_texture("earlier_picture", 3, (sharp.eye ? sharp.texture : coarse_).texture());
  program.set("to_earlier_picture", glm::mat3(sharp.projection() * z_reversed));
  program.set_texture("image", 0, (is_complete() ? fine_ : coarse_).texture());
  program.set_texture("second_image", 1, fine_.texture());
  program.set("fade", is_complete() ? 0 : double(frames_faded_) / kFadingFrames);
  field.bind();
  shaders.draw_screen();
}

}  // namespace sky
