#pragma once

#include <deque>

#include "editor/notices.hpp"
#include "export/picture_job.hpp"

namespace sky {

/// The viewer's running exports, which advance a few steps at a time between frames.
class ExportQueue {
 public:
  struct Entry {
    std::unique_ptr<Job> job;
    Path path;
    bool screenshot;
  };

  ExportQueue(OffscreenRenderer& offscreen, Notices& notices, Path screenshot_folder)
      : offscreen_(offscreen), notices_(notices), screenshot_folder_(std::move(screenshot_folder)) {}

  /// A refusal becomes a notice.
  void add(const Path& path, const std::function<std::unique_ptr<Job>(OffscreenRenderer&)>& make);
  /// Queues a screenshot ahead of all other exports, under an unused file name.
  void add_screenshot(const Scene& scene, glm::ivec2 size);
  void cancel(size_t index);

  /// Takes at least one step, and more until `budget` is spent.
  void work(std::chrono::milliseconds budget);
  const std::deque<Entry>& entries() const { return entries_; }
  bool has_screenshots() const { return !entries_.empty() && entries_.front().screenshot; }
  bool has_long_work() const { return !entries_.empty() && !entries_.back().screenshot; }
  const Path& screenshot_folder() const { return screenshot_folder_; }

 private:
  OffscreenRenderer& offscreen_;
  Notices& notices_;
  Path screenshot_folder_;
  std::deque<Entry> entries_;
};

}  // namespace sky
