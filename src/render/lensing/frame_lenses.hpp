#pragma once

#include <map>

#include "sights/lensing/lenses.hpp"

namespace sky {

struct Frame;

/// The lenses of all the black holes that may bend something in one frame.
class FrameLenses {
 public:
  explicit FrameLenses(const Frame& frame);

  /// Those that lie in front of the layer with this index.
  const Lenses& before(size_t layer) const { return before_.upper_bound(layer)->second; }

 private:
  /// For the index of each layer of black holes, its lenses and all in front of them. A last entry has none.
  std::map<size_t, Lenses> before_;
};

}  // namespace sky
