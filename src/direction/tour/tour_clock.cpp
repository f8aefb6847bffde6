#include "direction/tour/tour_clock.hpp"

namespace sky {

TourClock::TourClock(double start, const std::vector<Moment>& moments) {
  constexpr double kCalmRate = 0.3;
  if (moments.empty()) knots_ = {{0, start, 1}};
  for (auto moment = moments.begin(); moment != moments.end(); ++moment) {
    const auto& [stop, time, pace, unseen] = *moment;
    if (!knots_.empty() && stop.arrives <= knots_.back().seconds) continue;
    Knot knot{stop.arrives, time, pace};
    if (unseen && !knots_.empty()) {
      const double gap = time - knots_.back().time, calm = kCalmRate * (stop.arrives - knots_.back().seconds);
      knot.skipped = gap < 0 || gap > calm ? gap - calm : 0;
      knot.unseen = *unseen;
    }
    knots_.push_back(knot);
    // Time runs on during a hold, as far as the next moment allows.
    if (stop.leaves == stop.arrives || moment + 1 == moments.end()) continue;
    const double allowed = (moment[1].time - time) / (moment[1].stop.arrives - stop.arrives);
    knots_.push_back(
        {stop.leaves, time + std::clamp(allowed, 0.0, pace) * (stop.leaves - stop.arrives), pace});
  }
  for (size_t index = 0; index < knots_.size() && knots_.size() > 1; ++index) {
    const double before = slope_before(std::max<size_t>(index, 1)),
                 after = slope_before(std::min(index + 1, knots_.size() - 1));
    Knot& knot = knots_[index];
    knot.rate = before * after > 0 ? 2 * before * after / (before + after) : 0;
    if (index == 0 || index + 1 == knots_.size()) knot.rate = std::clamp(knot.rate, 0.0, knot.pace);
  }
}

double TourClock::slope_before(size_t knot) const {
  const Knot &before = knots_[knot - 1], &own = knots_[knot];
  return (own.time - own.skipped - before.time) / (own.seconds - before.seconds);
}

double TourClock::fastest_rate() const {
  double rate = 0;
  for (size_t knot = 1; knot < knots_.size(); ++knot) rate = std::max(rate, std::abs(slope_before(knot)));
  return rate;
}

double TourClock::at(double seconds) const {
  const auto next = std::upper_bound(knots_.begin(), knots_.end(), seconds,
                                     [](double wanted, const Knot& knot) { return wanted < knot.seconds; });
  const Knot& last = next == knots_.begin() ? *next : next[-1];
  if (next == knots_.begin() || next == knots_.end()) return last.time + (seconds - last.seconds) * last.pace;
  const double span = next->seconds - last.seconds, share = (seconds - last.seconds) / span, left = 1 - share;
  return last.time + (next->time - next->skipped - last.time) * smooth(share) +
         span * share * left * (last.rate * left - next->rate * share) +
         next->skipped * smooth((seconds - next->unseen[0]) / (next->unseen[1] - next->unseen[0]));
}

}  // namespace sky
