#pragma once

#include "render/shaders.hpp"
#include "sights/sight_kind.hpp"

namespace sky {

/// The vertex shader of a program for `draw_sight_quad`.
inline constexpr const char* kSightQuadShader = "sights/sight.vert";

/// Runs a sight's program, which is current, over the whole viewport. It is for the variants of a sight's
/// shader that find their points by themselves.
void draw_sight_quad(const gl::Program& program, const Sight& sight, const ShaderValues& values);

/// Blends later draws over a field, as they give light and, in alpha, how much of what is behind shows
/// through.
void blend_over_field();

}  // namespace sky
