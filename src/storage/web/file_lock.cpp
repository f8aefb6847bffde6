// The locks are the page's, so that other tabs know of them. See web/locks.js.
#include "storage/file_lock.hpp"

#include <emscripten/val.h>

namespace sky {
namespace {

emscripten::val page_locks() { return emscripten::val::module_property("locks"); }

}  // namespace

struct FileLock::Native {
  std::string name;
};

FileLock::FileLock(const Path& path) : native_(new Native{to_text(path)}) {
  page_locks().call<void>("hold", native_->name);
}

FileLock::~FileLock() { page_locks().call<void>("release", native_->name); }

bool FileLock::is_held(const Path& path) { return page_locks().call<bool>("isHeld", to_text(path)); }

}  // namespace sky
