#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace sky {

/// A program that reads what we write to it. It is started from an argument list, never through a shell,
/// and is killed if it is still running when this object goes.
///
/// It calls the system itself, because the library reproc starts nothing where the limit on open files is
/// above a million, as it is in many containers.
class ChildProcess {
 public:
  static constexpr size_t kOutputBytes = 1 << 16;

  /// Throws std::system_error if the program cannot be started.
  explicit ChildProcess(const std::vector<std::string>& arguments);
  ~ChildProcess();
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;

  /// False once the program has stopped reading.
  bool write(std::span<const uint8_t> bytes) const;
  /// Ends its input, waits for it, and says whether it succeeded.
  bool finish();
  /// What it printed on standard output and standard error, up to `kOutputBytes`.
  std::string output() const;

 private:
  struct Native;
  std::unique_ptr<Native> native_;
};

}  // namespace sky
