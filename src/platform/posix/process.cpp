#include "platform/process.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdio>
#include <ctime>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace sky {
namespace {

constexpr std::array kSignals{SIGINT, SIGTERM, SIGHUP};
std::atomic<bool> interrupted = false;

/// By default glibc keeps freed blocks of up to 32 MB in its heap. A software renderer's textures are such
/// blocks, so one passing need for large ones would stay resident for good.
void return_large_blocks_when_freed() {
#ifdef __GLIBC__
  constexpr int kLargeBlock = 3 << 20;  // The textures of an export's tiles are just smaller.
  mallopt(M_MMAP_THRESHOLD, kLargeBlock);
  mallopt(M_TRIM_THRESHOLD, 6 * kLargeBlock);
#endif
}

}  // namespace

std::vector<std::string> start_process(int count, const char* const* words) {
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file size is then an error like a full disk.
  return_large_blocks_when_freed();
  return {words, words + count};
}

void report_error(const char* message) { std::fprintf(stderr, "starfield: %s\n", message); }

double processor_seconds() { return double(std::clock()) / CLOCKS_PER_SEC; }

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
