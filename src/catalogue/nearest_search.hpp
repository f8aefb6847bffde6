#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

/// The search of `nearest_sights`, in short steps.
class NearestSearch {
 public:
  NearestSearch(Scene scene, size_t count, SightFilter filter);
  NearestSearch(const NearestSearch&) = delete;
  NearestSearch& operator=(const NearestSearch&) = delete;
  ~NearestSearch();

  /// Gives the sights once the last step has been taken.
  std::optional<std::vector<Landmark>> step();

 private:
  struct Candidate {
    double length;  ///< Of the flight there.
    size_t layer;
    Sight sight;
    View seen_from;
  };
  class Sweep;
  /// What the sweep that is under way is for.
  enum class Stage { kStart, kOnlyInSpiral, kHere, kInSpiral, kHereAtLength, kDone };

  void start();
  void end_sweep();
  void add_placed(size_t layer);
  /// Returns false if there is no spiral to look in.
  bool sweep_a_spiral(Stage stage);
  void finish_with(const std::vector<Candidate>& scattered);

  Scene scene_;
  size_t count_;
  SightFilter filter_;
  std::vector<size_t> scattered_;  // Layers.
  Stage stage_ = Stage::kStart;
  std::unique_ptr<Sweep> sweep_;
  std::vector<Candidate> found_, in_spiral_;
};

}  // namespace sky
