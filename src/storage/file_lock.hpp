#pragma once

#include <memory>
#include "formats/files.hpp"

namespace sky {

/// A file that marks something as in use. The system lets go of it however the program ends.
class FileLock {
 public:
  /// If the file cannot be made or locked, this does nothing.
  explicit FileLock(const Path& path);
  ~FileLock();
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;

  static bool is_held(const Path& path);

 private:
  struct Native;
  std::unique_ptr<Native> native_;
};

}  // namespace sky
