#pragma once

#include <chrono>
#include <string>

namespace sky {

/// An export that runs in short steps, so that the window stays responsive. Destroying an unfinished job
/// cancels it and leaves no partial file. A job's constructor throws InputError if it can already tell that
/// the export would fail.
class Job {
 public:
  Job() = default;
  virtual ~Job() = default;
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  /// Does a little of the work, and says whether all is done. Throws Failure.
  virtual bool step() = 0;
  /// From 0 to 1.
  virtual double progress() const = 0;

  /// Once it is done: whether it exported a single layer, and every pixel of that was clear.
  virtual bool was_blank() const { return false; }

  /// Such as "42%, 1 min 5 s left".
  std::string status() const;

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace sky
