#include "storage/file_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>

namespace sky {

struct FileLock::Native {
  Path path;
  int file = open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
};

FileLock::FileLock(const Path& path) : native_(new Native{path}) {
  if (native_->file >= 0) flock(native_->file, LOCK_EX);
}

FileLock::~FileLock() {
  if (native_->file < 0) return;
  unlink(native_->path.c_str());
  close(native_->file);
}

bool FileLock::is_held(const Path& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return errno == EACCES;  // It is another user's.
  const bool held = flock(file, LOCK_SH | LOCK_NB) != 0;
  close(file);
  return held;
}

}  // namespace sky
