#pragma once

#include <cmath>
#include <glm/vec2.hpp>

#include "world/angles.hpp"
#include "world/exact_math.hpp"
#include "world/hash.hpp"

namespace sky {

/// The rolls that make one sight differ from the next. With no `diversity`, each has its layer's stated
/// values. Roll in statements of their own, since compilers order the parts of an expression as they like.
class Dice : public Random {
 public:
  Dice(uint64_t id, double diversity) : Random(id), diversity_(diversity) {}

  double around(double stated, double spread) { return stated + diversity_ * uniform(-spread, spread); }
  /// A factor within this many doublings of 1.
  double times(double doublings) { return exact_exp2(around(0, doublings)); }
  /// An angle in turns as a unit vector, within so many degrees of the stated one.
  glm::dvec2 heading(double stated_degrees, double spread) {
    return unit_vector(around(stated_degrees, spread) / 360);
  }

 private:
  double diversity_;
};

}  // namespace sky
