#include "platform/process.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdio>

namespace sky {
namespace {

constexpr std::array kSignals{SIGINT, SIGTERM, SIGHUP};
std::atomic<bool> interrupted = false;

}  // namespace

std::vector<std::string> start_process(int count, const char* const* words) {
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file size is then an error like a full disk.
  return {words, words + count};
}

void report_error(const char* message) { std::fprintf(stderr, "starfield: %s\n", message); }

bool standard_error_is_a_terminal() { return isatty(STDERR_FILENO) != 0; }

Interruption::Interruption() {
  for (const int signal : kSignals) {
    const auto before = std::signal(signal, [](int) { interrupted = true; });
    if (signal == SIGHUP && before == SIG_IGN) std::signal(signal, SIG_IGN);  // As under nohup.
  }
}

Interruption::~Interruption() {
  for (const int signal : kSignals) std::signal(signal, SIG_DFL);
}

bool Interruption::happened() { return interrupted; }

}  // namespace sky
