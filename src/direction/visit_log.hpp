#pragma once

#include <algorithm>
#include <deque>

#include "catalogue/catalogue.hpp"

namespace sky {

/// The sights that have been shown lately, so that the next can be a different one, and of another kind.
class VisitLog {
 public:
  struct Visit {
    uint64_t id;
    size_t layer;
    Family family;
    std::string title;
    std::string class_name;
    bool counts = true;  ///< As seen. See `start_over`.
  };

  /// Earlier visits are forgotten, so that memory stays bounded.
  explicit VisitLog(size_t most = 1000) : most_(most) {}

  void note(const Landmark& sight) {
    visits_.push_front(
        {sight.id, sight.layer, sight.family, sight.description.title, sight.description.class_name});
    if (visits_.size() > most_) visits_.pop_back();
  }
  bool has_seen(const Landmark& sight) const {
    return std::any_of(visits_.begin(), visits_.end(),
                       [&](const Visit& one) { return one.counts && one.id == sight.id; });
  }
  /// For when all have been seen. Only so many of the latest visits then still count.
  void start_over(size_t kept) {
    for (size_t age = 0; age < visits_.size(); ++age) visits_[age].counts = age < kept;
  }

  size_t size() const { return visits_.size(); }
  /// The latest visit has the age 0.
  const Visit& at_age(size_t age) const { return visits_[age]; }

 private:
  size_t most_;
  std::deque<Visit> visits_;
};

}  // namespace sky
