#pragma once

#include <functional>
#include <memory>

#include "export/job.hpp"

namespace sky {

/// Runs jobs of about equal size one after another, making each when its turn comes.
class SequenceJob final : public Job {
 public:
  using Maker = std::function<std::unique_ptr<Job>(size_t)>;

  /// The first job is made at once, so that a bad destination is refused at once. `count` is at least 1.
  SequenceJob(size_t count, Maker make, std::function<void()> finish = {})
      : count_(count), make_(std::move(make)), finish_(std::move(finish)), current_(make_(0)) {}

  bool step() override {
    if (!current_->step()) return false;
    if (index_ + 1 < count_) {
      current_ = make_(++index_);
      return false;
    }
    if (finish_) finish_();
    return true;
  }

  double progress() const override { return (double(index_) + current_->progress()) / double(count_); }

 private:
  size_t count_;
  size_t index_ = 0;
  Maker make_;
  std::function<void()> finish_;
  std::unique_ptr<Job> current_;
};

}  // namespace sky
