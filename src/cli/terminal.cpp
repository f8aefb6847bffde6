#include "cli/terminal.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "world/error.hpp"

namespace sky {
namespace {

using namespace std::chrono_literals;

Failure output_failure() {
  return Failure{"standard output cannot be written: " + std::generic_category().message(errno)};
}

/// One line that is rewritten on a terminal, and repeated now and then in a log.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (terminal_) std::fputs("\r\x1B[K", stderr);
  }

  void update(const Job& job, std::string_view name) {
    const auto now = std::chrono::steady_clock::now();
    if (now < due_) return;
    due_ = now + (terminal_ ? 200ms : 3s);
    logged_ = !terminal_;
    fmt::print(stderr, "{}{}: {}{}", terminal_ ? "\r" : "", name, job.status(), terminal_ ? "\x1B[K" : "\n");
  }

  /// Reports the end, so that a log's last line is not an unfinished percentage.
  void finish(std::string_view name) const {
    if (logged_) fmt::print(stderr, "{}: done\n", name);
  }

 private:
  bool logged_ = false;
  bool terminal_ = standard_error_is_a_terminal();
  std::chrono::steady_clock::time_point due_ = std::chrono::steady_clock::now() + 1s;
};

}  // namespace

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) throw output_failure();
}

void finish_printing() {
  if (std::fflush(stdout) != 0) throw output_failure();
}

void warn(std::span<const std::string> warnings) {
  for (const std::string& warning : warnings) fmt::print(stderr, "starfield: {}\n", warning);
}

void run_with_progress(Job& job, std::string_view name) {
  ProgressLine line;
  for (; !job.step(); line.update(job, name)) {
    if (Interruption::happened()) throw Failure(fmt::format("{}: cancelled", name));
  }
  line.finish(name);
}

}  // namespace sky
