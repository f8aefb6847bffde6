#include "ui/export/export_queue.hpp"

#include <fmt/format.h>

#include <array>
#include <ctime>
#include <random>

#include "export/stills.hpp"
#include "storage/atomic_file.hpp"
#include "storage/browser.hpp"

namespace sky {
namespace {

std::string answer_in_words(WallpaperAnswer answer, const Path& picture) {
  constexpr std::array kWords{
      "The wallpaper is set.",
      "The desktop was asked to show the wallpaper. If nothing has changed, choose it in the desktop's "
      "settings.",
      "The wallpaper was left as it was.",
      "The desktop refused the wallpaper. If you once chose Deny, allow it again among the desktop's "
      "permissions.",
      "The desktop did not take the wallpaper, so choose it in the desktop's settings."};
  return fmt::format("{} Its file is {}", kWords[size_t(answer)], to_text(picture));
}

}  // namespace

void ExportQueue::add(const Path& path, const std::function<std::unique_ptr<Job>(OffscreenRenderer&)>& make) {
  notices_.attempt([&] { entries_.push_back({make(offscreen_), path, false}); });
}

Path ExportQueue::new_screenshot_path(std::string_view stem) const {
  make_folder(screenshot_folder_);
  Path path;
  const auto queued = [&](const Entry& entry) { return entry.path == path; };
  // The random part keeps apart two pictures of one second, even from two viewers.
  while (path.empty() || std::filesystem::exists(path) ||
         std::any_of(entries_.begin(), entries_.end(), queued)) {
    const auto milliseconds =
        std::chrono::system_clock::now().time_since_epoch() / std::chrono::milliseconds(1);
    const auto seconds = std::time_t(milliseconds / 1000);
    // The fmt/chrono.h of fmt 10 does not compile with the Clang of Emscripten 4.
    std::array<char, 32> date{};
    std::strftime(date.data(), date.size(), "%Y%m%d-%H%M%S", std::localtime(&seconds));
    path = screenshot_folder_ / fmt::format("{}-{}-{:03}{:03x}.png", stem, date.data(), milliseconds % 1000,
                                            std::random_device()() % 4096);
  }
  return path;
}

void ExportQueue::add_wallpaper(const Scene& scene, glm::ivec2 size, const WallpaperSetter& set) {
  notices_.attempt(
      [&] {
        const Path path = new_screenshot_path("starfield-wallpaper");
        entries_.push_back(
            {export_still(offscreen_, scene, {size}, path), path, false, [this, path, set] {
               if (browser() != nullptr)
                 return notices_.post(
                     hand_over(path) +
                     ". A web page cannot set the wallpaper, so choose it in your system's settings.");
               // The desktop may still be asking the user about an earlier picture.
               asking_desktop_ = {};
               ask_desktop([path, set] { return answer_in_words(set(path), path); });
             }});
      },
      "No wallpaper was saved: ");
}

void ExportQueue::ask_desktop(std::function<std::string()> request) {
  requests_.push_back(std::move(request));
  check_desktop();
}

void ExportQueue::check_desktop() {
  if (asking_desktop_.pending() && asking_desktop_.ready())
    notices_.attempt([&] { notices_.post(asking_desktop_.take()); });
  if (asking_desktop_.pending() || requests_.empty()) return;
  asking_desktop_ = tasks::Task<std::string>(std::move(requests_.front()));
  requests_.pop_front();
}

void ExportQueue::add_screenshot(const Scene& scene, glm::ivec2 size) {
  try {
    const Path path = new_screenshot_path("starfield");
    const auto place = std::find_if_not(entries_.begin(), entries_.end(), std::mem_fn(&Entry::screenshot));
    entries_.insert(place, {export_still(offscreen_, scene, {size}, path), path, true});
  } catch (const std::exception& error) {
    notices_.post(fmt::format("No screenshot was saved; choose another folder with --screenshot-dir ({})",
                              error.what()),
                  true);
  }
}

void ExportQueue::cancel(size_t index) {
  notices_.post("Cancelled " + to_text(entries_[index].path.filename()));
  entries_.erase(entries_.begin() + ptrdiff_t(index));
}

void ExportQueue::work(std::chrono::milliseconds budget) {
  const auto deadline = std::chrono::steady_clock::now() + budget;
  while (!entries_.empty()) {
    bool done = false;
    const bool worked = notices_.attempt([&] { done = entries_.front().job->step(); });
    const Entry& entry = entries_.front();
    if (done)
      notices_.attempt([&] { entry.when_done ? entry.when_done() : notices_.post(hand_over(entry.path)); });
    if (done || !worked) entries_.pop_front();
    if (std::chrono::steady_clock::now() >= deadline) return;
  }
}

}  // namespace sky
