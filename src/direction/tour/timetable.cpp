#include "direction/tour/timetable.hpp"

namespace sky {
namespace {

constexpr double kSecondsToRest = 3;
constexpr double kLeastMove = 1e-4;

/// The integral of `smooth` from 0 to `share`.
double area_under_smooth(double share) { return share * share * share * (1 - share / 2); }

}  // namespace

Timetable::Timetable(std::vector<Key> keys, const std::vector<Leg>& legs) : keys_(std::move(keys)) {
  constexpr double kSecondsALeg = 2, kSecondsALength = 1.5;
  double free_length = 0, free_seconds = 0;
  for (const Leg& leg : legs) {
    if (leg.seconds > 0 || leg.length < kLeastMove) continue;
    free_length += leg.length;
    free_seconds += kSecondsALeg + kSecondsALength * leg.length;
  }
  for (size_t index = 0; index < keys_.size(); ++index) {
    stops_.push_back({seconds_, seconds_ + keys_[index].hold});
    seconds_ = stops_.back().leaves;
    if (index == legs.size()) break;
    const Leg& leg = legs[index];
    double seconds = leg.seconds > 0 ? leg.seconds : kSecondsALeg;
    if (leg.seconds == 0 && leg.length >= kLeastMove) {
      // A ramp down to rest covers half of what the steady speed would, so the leg needs that much longer.
      const double steady = leg.length * free_seconds / free_length,
                   lost = (rests_of(index)[0] + rests_of(index)[1]) / 2;
      seconds = std::min(steady + lost * kSecondsToRest, steady / (1 - lost / 2));
    }
    runs_.push_back({leg.length, glm::dvec2(std::min(0.5, kSecondsToRest / seconds))});
    seconds_ += seconds;
  }
  match_speeds();
}

double Timetable::seconds_of(size_t leg) const {
  return (leg + 1 < stops_.size() ? stops_[leg + 1].arrives : seconds_) - stops_[leg].leaves;
}

void Timetable::fit(double seconds, double fps) {
  const double scale = seconds_ > 0 ? seconds / seconds_ : 0;
  const double frames = std::round(seconds * fps);
  // Each key gets a frame of its own, if the film has enough.
  const bool has_room = frames >= double(runs_.size());
  double earliest = 0;
  for (size_t index = 0; index < stops_.size(); ++index) {
    const double latest = has_room ? frames - double(runs_.size() - index) : frames;
    for (double* time : {&stops_[index].arrives, &stops_[index].leaves}) {
      earliest = std::clamp(std::round(*time * scale * fps), earliest, latest);
      *time = earliest / fps;
    }
    earliest += has_room ? 1 : 0;
  }
  seconds_ = seconds;
  match_speeds();
}

void Timetable::match_speeds() {
  const auto steady_speed = [&](size_t leg) {
    return runs_[leg].length /
           (std::max(seconds_of(leg), 1e-9) * (1 - glm::dot(rests_of(leg), runs_[leg].ramps) / 2));
  };
  const auto speed_at = [&](size_t key) {
    const size_t before = key > 0 ? key - 1 : is_closed() ? runs_.size() - 1 : 0;
    const double first = steady_speed(before), second = steady_speed(std::min(key, runs_.size() - 1));
    // The limit leaves a slow leg some of its length for the time between its ramps.
    return keys_[key].rests ? 0 : std::min(std::sqrt(first * second), 1.5 * std::min(first, second));
  };
  for (size_t leg = 0; leg < runs_.size(); ++leg) {
    const glm::dvec2 speeds(speed_at(leg), speed_at((leg + 1) % keys_.size()));
    runs_[leg].speeds = speeds * seconds_of(leg) / std::max(runs_[leg].length, 1e-12);
  }
}

double Timetable::distance_at(size_t leg, double share) const {
  const auto& [length, ramps, speeds] = runs_[leg];
  const double steady = (1 - glm::dot(speeds, ramps) / 2) / (1 - (ramps[0] + ramps[1]) / 2);
  const double first = std::min(share / ramps[0], 1.0), last = std::max(1 - (1 - share) / ramps[1], 0.0);
  const double covered = steady * share +
                         (speeds[0] - steady) * ramps[0] * (first - area_under_smooth(first)) +
                         (speeds[1] - steady) * ramps[1] * area_under_smooth(last);
  return length * std::clamp(covered, 0.0, 1.0);
}

Timetable::Place Timetable::at(double seconds) const {
  constexpr double kRounding = 1e-9;
  if (is_closed()) seconds -= seconds_ * std::floor(seconds / seconds_ + kRounding);
  // The first frame is the first key's, even if a film has too few for all of them.
  if (seconds <= kRounding) return {};
  const auto next = std::upper_bound(stops_.begin() + 1, stops_.end(), seconds + kRounding,
                                     [](double time, const StopTimes& stop) { return time < stop.arrives; });
  const auto leg = size_t(next - stops_.begin()) - 1;
  if (leg == runs_.size() || seconds <= stops_[leg].leaves + kRounding) return {leg};
  const double share = (seconds - stops_[leg].leaves) / seconds_of(leg);
  return {leg, share, distance_at(leg, share)};
}

double Timetable::seconds_at(size_t leg, double distance) const {
  glm::dvec2 shares(0, 1);
  for (int step = 0; step < 40; ++step) {
    const double middle = (shares[0] + shares[1]) / 2;
    shares[distance_at(leg, middle) < distance ? 0 : 1] = middle;
  }
  return stops_[leg].leaves + shares[0] * seconds_of(leg);
}

}  // namespace sky
