#include "navigation/rider.hpp"

namespace sky {
namespace {

bool follow_same_body(const Ride& one, const Ride& other) {
  return one.body() != nullptr && other.body() != nullptr && one.body()->id == other.body()->id;
}

}  // namespace

void Rider::change_to(const Ride& ride) {
  ride_ = ride;
  const auto is_same = [&](const Weighted& one) { return follow_same_body(one.ride, ride); };
  if (ride.body() != nullptr && std::none_of(weighted_.begin(), weighted_.end(), is_same))
    weighted_.push_back({ride, 0});
}

void Rider::jump_to(const Ride& ride) {
  ride_ = ride;
  weighted_ = {{ride, 1}};
}

void Rider::ease(double seconds) {
  constexpr double kHandoverSeconds = 0.4;
  const double step = seconds / kHandoverSeconds;
  for (Weighted& one : weighted_)
    one.weight = std::clamp(one.weight + (follow_same_body(one.ride, ride_) ? step : -step), 0.0, 1.0);
  std::erase_if(weighted_,
                [&](const Weighted& one) { return one.weight == 0 && !follow_same_body(one.ride, ride_); });
}

View Rider::carry(View view, double from, double to) const {
  for (const Weighted& one : weighted_) view = one.ride.carry(view, from, to, smooth(one.weight));
  return view;
}

}  // namespace sky
