#include "export/cube.hpp"

namespace sky {

SphereCamera camera_of_face(size_t face) {
  static const std::array<TangentFrame, kCubeFaces.size()> facings{{{{1, 0, 0}, {0, 0, -1}},
                                                                    {{-1, 0, 0}, {0, 0, 1}},
                                                                    {{0, 1, 0}, {1, 0, 0}},
                                                                    {{0, -1, 0}, {1, 0, 0}},
                                                                    {{0, 0, 1}, {1, 0, 0}},
                                                                    {{0, 0, -1}, {-1, 0, 0}}}};
  return SphereCamera::camera(facings.at(face), kHalfTurn / 2);
}

glm::ivec2 cells_of(CubeLayout layout) {
  if (layout == CubeLayout::kNone) return {1, 1};
  return layout == CubeLayout::kCross ? glm::ivec2(4, 3) : glm::ivec2(6, 1);
}

std::optional<Shot> shot_of_cell(const Shot& whole, glm::ivec2 cell) {
  if (whole.layout == CubeLayout::kNone) return whole;
  constexpr int kEmpty = -1;
  constexpr std::array<std::array<int, 4>, 3> kCrossFromBottom{
      {{kEmpty, 3, kEmpty, kEmpty}, {1, 4, 0, 5}, {kEmpty, 2, kEmpty, kEmpty}}};
  const int face =
      whole.layout == CubeLayout::kStrip ? cell.x : kCrossFromBottom.at(size_t(cell.y)).at(size_t(cell.x));
  if (face == kEmpty) return std::nullopt;
  Shot shot = whole;
  shot.size /= cells_of(whole.layout);
  shot.layout = CubeLayout::kNone;
  shot.sphere_camera = camera_of_face(size_t(face));
  return shot;
}

}  // namespace sky
