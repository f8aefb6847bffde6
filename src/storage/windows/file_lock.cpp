#include "storage/file_lock.hpp"

#include "storage/windows/win32.hpp"

namespace sky {

/// The lock is held by keeping the file open for writing. `is_held` tries to open it in a mode that excludes
/// writers.
struct FileLock::Native {
  OwnedHandle file;
};

FileLock::FileLock(const Path& path)
    : native_(new Native{owned(CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ, nullptr, OPEN_ALWAYS,
                                           FILE_FLAG_DELETE_ON_CLOSE, nullptr))}) {}

FileLock::~FileLock() = default;

bool FileLock::is_held(const Path& path) {
  const OwnedHandle file =
      owned(CreateFileW(path.c_str(), GENERIC_READ, FILE_SHARE_READ, nullptr, OPEN_EXISTING, 0, nullptr));
  return !file && GetLastError() == ERROR_SHARING_VIOLATION;
}

}  // namespace sky
