// The faces of a cube map, and where they lie when one picture holds them all.
#pragma once

#include <array>

#include "render/shot.hpp"

namespace sky {

/// In OpenGL's order. pz is straight ahead.
inline constexpr std::array kCubeFaces{"px", "nx", "py", "ny", "pz", "nz"};

SphereCamera camera_of_face(size_t face);
/// How many faces wide and high a picture is.
glm::ivec2 cells_of(CubeLayout layout);
/// The shot of one cell of a picture, counted from its lower left. Nothing for an empty corner of the cross.
std::optional<Shot> shot_of_cell(const Shot& whole, glm::ivec2 cell);

}  // namespace sky
