#include "platform/process.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>

namespace sky {
namespace {

constexpr std::array kSignals{SIGINT, SIGTERM, SIGHUP};
std::atomic<bool> interrupted = false;

}  // namespace

void survive_file_size_limits() { std::signal(SIGXFSZ, SIG_IGN); }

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
