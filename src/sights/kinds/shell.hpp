#pragma once

#include "scene/layers/shells.hpp"
#include "sights/sight.hpp"

namespace sky {

/// One shell's own make. Lengths are in its radii.
struct Shell {
  Shell(const Shells& settings, uint64_t id);

  /// Whether young stars have carved it out of a cloud. The others are what dying stars throw off.
  bool is_carved() const { return form >= Shells::Form::kBubble; }

  Shells::Form form;  ///< Never kAny or kEvery.
  glm::dvec2 axis;    ///< The long one, on screen.
  double squash;      ///< Its short axis over its long one.
  double turbulence;
  double threads;
  double hollow;      ///< From 0 to 1: how thin its wall is.
  double excitation;  ///< From -1 to 1: how far the inner colour spreads.
  double hue_turn;    ///< How far its colours are turned from the stated ones, in turns.
};

}  // namespace sky
