#include "render/background_compiler.hpp"

#include <algorithm>

#include "world/error.hpp"

namespace sky {

BackgroundCompiler::BackgroundCompiler(ContextSwitch switch_context) {
  // The two contexts may have the same window, so this thread must not draw while the other one switches.
  const auto switched = std::make_shared<std::promise<bool>>();
  std::future<bool> answer = switched->get_future();
  worker_ = tasks::Worker([this, switched, switch_context = std::move(switch_context)] {
    const bool is_current = switch_context(true);
    switched->set_value(is_current);
    if (!is_current) return;
    work();
    switch_context(false);
  });
  works_ = worker_.started() && answer.get();
}

BackgroundCompiler::~BackgroundCompiler() {
  const std::lock_guard lock(mutex_);
  stopping_ = true;
  changed_.notify_all();
}

void BackgroundCompiler::work() {
  std::unique_lock lock(mutex_);
  while (true) {
    changed_.wait(lock, [&] { return stopping_ || !queue_.empty(); });
    if (stopping_) return;
    const auto [key, build] = std::move(queue_.front());
    queue_.pop_front();
    building_ = key;
    lock.unlock();
    try {
      build();
    } catch (const Failure&) {
      // The first context will fail in the same way when it needs the program, and report that.
    }
    // The driver writes its cache on a thread that runs only when a core is free.
    std::this_thread::sleep_for(std::chrono::milliseconds(30));
    lock.lock();
    done_.insert(std::exchange(building_, {}));
    changed_.notify_all();
  }
}

bool BackgroundCompiler::request(const std::string& key, Build build, bool urgent) {
  const std::lock_guard lock(mutex_);
  if (building_ == key || done_.contains(key)) return building_ != key;
  const auto has_key = [&](const auto& order) { return order.first == key; };
  if (urgent) {
    std::erase_if(queue_, has_key);
    queue_.emplace_front(key, std::move(build));
  } else if (std::none_of(queue_.begin(), queue_.end(), has_key)) {
    queue_.emplace_back(key, std::move(build));
  }
  changed_.notify_all();
  return false;
}

void BackgroundCompiler::withdraw(const std::string& key) {
  std::unique_lock lock(mutex_);
  std::erase_if(queue_, [&](const auto& order) { return order.first == key; });
  changed_.wait(lock, [&] { return building_ != key; });
  done_.insert(key);
}

}  // namespace sky
