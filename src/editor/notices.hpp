#pragma once

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <deque>
#include <functional>
#include <string>
#include <utility>

#include "storage/browser.hpp"

namespace sky {

/// Short messages for the user, which go away by themselves.
class Notices {
 public:
  using Clock = std::chrono::steady_clock;
  struct Notice {
    std::string text;
    bool error;
    Clock::time_point until;
  };

  void post(std::string text, bool error = false) {
    text = without_browser_folders(std::move(text));
    constexpr size_t kMostShown = 3, kLongText = 90;
    const bool repeated = std::erase_if(list_, [&](const Notice& notice) { return notice.text == text; }) > 0;
    if (error && !repeated) std::fprintf(stderr, "starfield: %s\n", text.c_str());
    list_.push_back(
        {text, error, Clock::now() + std::chrono::seconds(error || text.size() > kLongText ? 10 : 4)});
    if (list_.size() > kMostShown) list_.pop_front();
    changed_ = true;
  }

  void withdraw_errors() {
    changed_ = std::erase_if(list_, [](const Notice& notice) { return notice.error; }) > 0 || changed_;
  }

  /// Runs an action and says whether it worked. If not, the user is told why, after `prefix`.
  bool attempt(const std::function<void()>& action, const std::string& prefix = {}) {
    try {
      action();
      return true;
    } catch (const std::exception& error) {
      post(prefix + error.what(), true);
      return false;
    }
  }

  /// Drops old notices, and says whether the list differs from that at the last call.
  bool refresh() {
    const bool dropped =
        std::erase_if(list_, [](const Notice& notice) { return notice.until < Clock::now(); }) > 0;
    return std::exchange(changed_, false) || dropped;
  }
  const std::deque<Notice>& list() const { return list_; }

 private:
  std::deque<Notice> list_;
  bool changed_ = false;
};

}  // namespace sky
