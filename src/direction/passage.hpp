// How a camera gets from one place at a body to another, and to where the flat view can take over.
#pragma once

#include "visiting/handover.hpp"

namespace sky {

/// A flight between two eyes at one body. It swings around that body, which slides evenly across the picture.
struct Passage {
  Eye from, to;

  /// From 0 to 1. It is not eased.
  Eye at(double progress) const;
  /// At a comfortable pace.
  double seconds() const;
};

/// The eye at which to hand back to the flat view. It has that view's axes, and the body where `eye` has it,
/// unless that is out of the picture.
Eye eye_for_flat_view(const Eye& eye, const Neighbourhood& around, const Roll& roll);

/// An eye from which another near body is framed, in the space of that body's own Neighbourhood. It is on the
/// way there, but on the sunlit side.
Eye eye_for_arrival(const Eye& from, const Neighbourhood& there);

/// Gives a scene this eye as its camera. Its view gets the body at the same place and size during a handover,
/// and frames the body after that.
void set_eye(Scene& scene, const Neighbourhood& around, const Eye& eye, double handover = 1);

}  // namespace sky
