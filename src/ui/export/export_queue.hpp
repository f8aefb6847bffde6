#pragma once

#include <deque>

#include "editor/notices.hpp"
#include "export/picture_job.hpp"
#include "storage/wallpaper_answer.hpp"

namespace sky {

/// The viewer's running exports, which advance a few steps at a time between frames.
class ExportQueue {
 public:
  struct Entry {
    std::unique_ptr<Job> job;
    Path path;
    bool screenshot;
    std::function<void()> when_done{};  ///< It takes the place of the notice that the file is saved.
  };
  /// Says whether the desktop has taken the picture. It may wait for the user, and is run as a task.
  using WallpaperSetter = std::function<WallpaperAnswer(const Path&)>;

  ExportQueue(OffscreenRenderer& offscreen, Notices& notices, Path screenshot_folder)
      : offscreen_(offscreen), notices_(notices), screenshot_folder_(std::move(screenshot_folder)) {}

  /// A refusal becomes a notice.
  void add(const Path& path, const std::function<std::unique_ptr<Job>(OffscreenRenderer&)>& make);
  /// Queues a screenshot ahead of all other exports, under an unused file name.
  void add_screenshot(const Scene& scene, glm::ivec2 size);
  void add_wallpaper(const Scene& scene, glm::ivec2 size, const WallpaperSetter& set);
  void cancel(size_t index);

  /// Runs something that waits for the desktop as a task, after any earlier one. What it returns becomes a
  /// notice.
  void ask_desktop(std::function<std::string()> request);
  /// Call it now and then. It tells the user once the desktop has answered.
  void check_desktop();
  /// Takes at least one step, and more until `budget` is spent.
  void work(std::chrono::milliseconds budget);
  const std::deque<Entry>& entries() const { return entries_; }
  bool has_screenshots() const { return !entries_.empty() && entries_.front().screenshot; }
  bool has_long_work() const { return !entries_.empty() && !entries_.back().screenshot; }
  const Path& screenshot_folder() const { return screenshot_folder_; }

 private:
  /// An unused name in the folder of screenshots, which it makes if need be.
  Path new_screenshot_path(std::string_view stem) const;

  OffscreenRenderer& offscreen_;
  Notices& notices_;
  Path screenshot_folder_;
  std::deque<Entry> entries_;
  std::deque<std::function<std::string()>> requests_;
  tasks::Task<std::string> asking_desktop_;
};

}  // namespace sky
