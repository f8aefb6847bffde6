#include "world/flight.hpp"

#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <numbers>

namespace sky {
namespace {

using std::numbers::ln2;
constexpr double kRho = std::numbers::sqrt2;  // The paper's balance between zooming and panning.

double log_cosh(double x) { return std::abs(x) + std::log1p(std::exp(-2 * std::abs(x))) - ln2; }
double log_sinh(double x) { return x + std::log(-std::expm1(-2 * x)) - ln2; }

/// asinh(factor * e^log_scale), where the product may be far beyond a double.
double scaled_asinh(double factor, double log_scale) {
  if (factor == 0) return 0;
  const double log_value = std::log(std::abs(factor)) + log_scale;
  return std::copysign(log_value > 20 ? log_value + ln2 : std::asinh(std::exp(log_value)), factor);
}

double leg_seconds(const Flight& leg) { return 2 + 1.5 * leg.length(); }

}  // namespace

Flight::Flight(View from, View to) : from_(std::move(from)), to_(std::move(to)) {
  length_ = std::abs(to_.zoom - from_.zoom) * ln2 / kRho;
  const WideFloat x = to_.x.minus(from_.x);
  const WideFloat y = to_.y.minus(from_.y);
  const double log2_span = std::max(x.log2_magnitude(), y.log2_magnitude());
  // If the pan is far less than a pixel at both ends, the flight is a plain zoom.
  if (log2_span + std::max(from_.zoom, to_.zoom) < -24) return;

  const glm::dvec2 span(x.on_screen(-log2_span), y.on_screen(-log2_span));
  direction_ = glm::normalize(span);
  log_distance_ = log2_span * ln2 + std::log(glm::length(span));

  const double log_from = -from_.zoom * ln2;
  const double log_to = -to_.zoom * ln2;
  const double log_reach = log_distance_ + 2 * std::log(kRho);
  const double top = std::max({log_from, log_to, log_reach});
  const double widening = std::exp(2 * (log_to - top)) - std::exp(2 * (log_from - top));
  const double reach = std::exp(2 * (log_reach - top));
  start_ = -scaled_asinh(widening + reach, 2 * top - ln2 - log_from - log_reach);
  end_ = -scaled_asinh(widening - reach, 2 * top - ln2 - log_to - log_reach);
  length_ = (end_ - start_) / kRho;
}

View Flight::at(double progress) const {
  if (progress <= 0) return from_;
  if (progress >= 1) return to_;
  if (direction_ == glm::dvec2(0) || end_ <= start_)
    return from_.zoomed_to(std::lerp(from_.zoom, to_.zoom, progress));

  const double now = std::lerp(start_, end_, progress);
  const double zoom = from_.zoom + (log_cosh(now) - log_cosh(start_)) / ln2;
  // The view is measured from the start while the path zooms out, and from the end while it zooms in. That
  // end is then on screen or near it, so the offset is small enough for a double.
  const bool climbing = now < 0;
  const double log_share =
      (climbing ? log_sinh(now - start_) + log_cosh(end_) : log_sinh(end_ - now) + log_cosh(start_)) -
      log_cosh(now) - log_sinh(end_ - start_);
  const double heights = std::exp(log_distance_ + log_share + zoom * ln2);
  View view = climbing ? from_ : to_;
  view.zoom = zoom;
  return view.panned(direction_ * (climbing ? heights : -heights)).zoomed_to(zoom);
}

// A flight is a straight line of the hyperbolic half-plane whose points are (rho^2 * place, height).
double Flight::length_to(double distance, double height) {
  const double across = kRho * kRho * distance;
  return std::acosh(1 + (across * across + (height - 1) * (height - 1)) / (2 * height)) / kRho;
}

double Flight::doublings_within(double length) { return length * kRho / ln2; }

double Flight::reach_within(double length, double least_height, double most_height) {
  const double widest_at = std::cosh(kRho * length);
  const double height = std::clamp(widest_at, least_height, most_height);
  return std::sqrt(std::max(2 * height * widest_at - height * height - 1, 0.0)) / (kRho * kRho);
}

Tour::Tour(const std::vector<Stop>& stops, bool closed) : stops_(stops) {
  for (size_t index = 0; index < stops.size() + (closed ? 1 : 0); ++index) {
    const Stop& stop = stops[index % stops.size()];
    if (index > 0) {
      const Flight flight(stops[index - 1].view, stop.view);
      legs_.push_back({index - 1, index % stops.size(), stop.travel > 0 ? stop.travel : leg_seconds(flight)});
    }
    if (stop.hold > 0 && index < stops.size()) legs_.push_back({index, index, stop.hold});
  }
  for (const Leg& leg : legs_) seconds_ += leg.seconds;
}

View Tour::at(double progress) const {
  return at(progress, [this](size_t index) { return stops_[index].view; });
}

View Tour::at(double progress, const std::function<View(size_t)>& view_of) const {
  double clock = progress * seconds_;
  for (const Leg& leg : legs_) {
    if (progress < 1 && clock < leg.seconds)
      return Flight(view_of(leg.from), view_of(leg.to)).at(smooth(clock / leg.seconds));
    clock -= leg.seconds;
  }
  return view_of(legs_.back().to);
}

std::vector<StopTimes> Tour::stops() const {
  std::vector<StopTimes> times(1);
  double clock = 0;
  for (const Leg& leg : legs_) {
    clock += leg.seconds;
    if (leg.from == leg.to) times.back().leaves = clock;
    if (leg.from < leg.to) times.push_back({clock, clock});
  }
  return times;
}

Blur Blur::between(const View& before, const View& now, double share) {
  // The motion is clamped, since after a jump every streak has reached its greatest length anyway.
  constexpr double kLongest = 4;
  const glm::dvec2 pan = glm::clamp(-now.locate(before.x, before.y), -kLongest, kLongest);
  return {share * pan, share * std::clamp(now.zoom - before.zoom, -kLongest, kLongest)};
}

View cruise(const View& start, glm::dvec2 pan, double zoom_rate, double seconds) {
  const double zoom = start.zoom + zoom_rate * seconds;
  if (std::abs(zoom_rate) < 1e-7) return start.panned(pan * seconds).zoomed_to(zoom);
  // A steady pan during a steady zoom is a zoom about one fixed point on screen.
  const View view = start.zoomed_to(zoom, pan / (zoom_rate * ln2));
  // Once the zoom has reached its limit, the pan goes on for the remaining time.
  return view.panned(pan * ((zoom - view.zoom) / zoom_rate));
}

}  // namespace sky
