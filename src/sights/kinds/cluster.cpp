#include "sights/kinds/cluster.hpp"

#include <glm/geometric.hpp>
#include <numbers>

#include "sights/dice.hpp"

namespace sky {
namespace {

/// The share of the light that comes from dwarfs, which never resolve.
constexpr double kDwarfShare = 0.1;

/// The integral over the unit disc of (1 - r^2) / (1 + r^2 / core^2)^2.
double plummer_sum(double core) {
  const double squared = core * core;
  return std::numbers::pi * squared * (1 - squared * std::numbers::ln2 * exact_log2(1 + 1 / squared));
}

/// On a sunflower's spiral, loosely, so that no two are close.
std::array<Cluster::Leader, 7> roll_leaders(Dice& dice, double light) {
  std::array<Cluster::Leader, 7> leaders{};
  double turns = dice.uniform();
  for (size_t index = 0; index < leaders.size(); ++index) {
    turns += kGoldenTurn + dice.uniform(-0.11, 0.11);
    const double distance = 0.19 * std::sqrt(double(index) + dice.uniform(0.1, 1));
    leaders[index] = {distance * glm::dvec2(exact_cos(turns), exact_sin(turns)),
                      light * exact_exp2(-0.2 * double(index) - dice.uniform(0, 1.3))};
  }
  return leaders;
}

}  // namespace

Cluster::Cluster(const Clusters& settings, uint64_t id) {
  Dice dice(id, settings.scatter.straying());
  const bool young = dice.chance(0.45);
  const bool every = settings.form == Clusters::Form::kEvery;
  open = every || settings.form == Clusters::Form::kAny ? young : settings.form != Clusters::Form::kGlobular;
  // These rolls have dice of their own, so that the clusters of stored scenes keep theirs.
  Dice rarer(~id, settings.scatter.straying());
  aged = settings.form == Clusters::Form::kOldOpen || (every && open && rarer.chance(0.35));
  const double spread = every && !open ? rarer.times(0.9) : 1;  // From a collapsed core to a loose one.
  axis = dice.heading(dice.uniform(0, 360), 0);
  const double wealth = dice.times(0.6);
  core = (open ? 0.45 : 0.19) * dice.times(0.35) * spread / settings.concentration;
  count = (aged ? 2200 : open ? 900 : 42'000) * wealth * settings.richness;
  head_ = count / (open ? 200 : 250);
  light = (aged ? 0.016 : open ? 0.0042 : 0.062) * std::sqrt(wealth) * settings.brightness;
  first_light_ = light * (1 - kDwarfShare) / (head_ * std::numbers::ln2 * exact_log2(1 + count / head_));
  peak_density_ = 1 / plummer_sum(core);
  if (!open) return;
  wisps = (aged ? 0 : settings.wisps) * dice.times(0.7);
  leaders = roll_leaders(dice, (aged ? 0.0007 : 0.0013) * settings.brightness);
}

double Cluster::density(glm::dvec2 point) const {
  const double squared = glm::dot(point, point);
  const double falling = 1 + squared / (core * core);
  return peak_density_ * std::max(1 - squared, 0.0) / (falling * falling);
}

double Cluster::light_of(double rank) const { return first_light_ * head_ / (head_ + rank); }

double Cluster::drawn_count(double flux_of_one) const {
  return std::clamp(head_ * (first_light_ * flux_of_one / kFaintestFlux - 1), 0.0, count);
}

double Cluster::glow(double flux_of_one) const {
  // Each equal step in log(head + rank) holds the same light.
  constexpr int kSteps = 64;
  const double fall = std::pow(1 + count / head_, -1.0 / kSteps);
  double flux = first_light_ * flux_of_one * std::sqrt(fall);
  double drawn = 0;
  for (int step = 0; step < kSteps; ++step, flux *= fall) drawn += drawn_share(flux) / kSteps;
  return light * (1 - (1 - kDwarfShare) * drawn);
}

}  // namespace sky
