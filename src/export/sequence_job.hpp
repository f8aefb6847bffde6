#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <vector>

#include "export/job.hpp"

namespace sky {

/// Runs jobs of about equal size one after another, making each when its turn comes.
class SequenceJob final : public Job {
 public:
  using Maker = std::function<std::unique_ptr<Job>(size_t)>;
  /// It is told which of the jobs were blank.
  using Finisher = std::function<void(const std::vector<bool>&)>;

  /// The first job is made at once, so that a bad destination is refused at once. `count` is at least 1.
  SequenceJob(size_t count, Maker make, Finisher finish = {})
      : count_(count), make_(std::move(make)), finish_(std::move(finish)), current_(make_(0)) {}

  bool step() override {
    if (!current_->step()) return false;
    blank_.push_back(current_->was_blank());
    if (index_ + 1 < count_) {
      current_ = make_(++index_);
      return false;
    }
    if (finish_) finish_(blank_);
    return true;
  }

  double progress() const override { return (double(index_) + current_->progress()) / double(count_); }
  bool was_blank() const override { return std::find(blank_.begin(), blank_.end(), false) == blank_.end(); }

 private:
  size_t count_;
  size_t index_ = 0;
  Maker make_;
  Finisher finish_;
  std::vector<bool> blank_;
  std::unique_ptr<Job> current_;
};

}  // namespace sky
