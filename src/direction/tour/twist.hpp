// Small moves of a flat view or of an eye, and how large they look.
//
// An *apparent distance* is in the unit of Flight::length: it is about 1 when the picture has moved by most
// of its height, or has doubled twice.
#pragma once

#include <glm/mat2x4.hpp>

#include "visiting/eye.hpp"

namespace sky {

/// The numbers of one move. Twists of the same kind can be added and scaled. They do not depend on the scale
/// of the place, so one that is measured at a galaxy means the same at a moon.
using Twist = glm::dmat2x4;

struct FlatPose {
  View view;
  double roll = 0;  ///< In degrees. It is not wrapped, so that it can be interpolated.
};

Twist twist_between(const FlatPose& from, const FlatPose& to);
FlatPose twisted(const FlatPose& pose, const Twist& twist);
double apparent_distance(const FlatPose& from, const FlatPose& to);

/// An eye swings around `pivot`, and its altitude above that is multiplied, so no twist takes it inside.
Twist twist_between(const Eye& from, const Eye& to, const NearBody& pivot);
Eye twisted(const Eye& eye, const Twist& twist, const NearBody& pivot);
/// For two eyes that are close together. It counts the motion of the nearest surface, and less so that of the
/// stars.
double apparent_distance(const Eye& from, const Eye& to, const Neighbourhood& around);

}  // namespace sky
