// Each tab has a file system of its own, so a lock need only be known within the program.
#include "storage/file_lock.hpp"

#include <set>

namespace sky {
namespace {

std::set<Path>& held_locks() {
  static std::set<Path> held;
  return held;
}

}  // namespace

struct FileLock::Native {
  Path path;
};

FileLock::FileLock(const Path& path) : native_(new Native{path}) { held_locks().insert(path); }

FileLock::~FileLock() { held_locks().erase(native_->path); }

bool FileLock::is_held(const Path& path) { return held_locks().contains(path); }

}  // namespace sky
