#include "editor/kept/recovery.hpp"

#include <fmt/format.h>

#include <random>

#include "storage/atomic_file.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

constexpr size_t kUnsavedKept = 100;

Path lock_of(Path file) { return file.replace_extension(".lock"); }

void write_copy(const Path& path, const WorkSnapshot& work) {
  write_file(path, work.text());
  // Set the time explicitly, because the file system's clock is too coarse to order two copies written by one
  // command.
  std::error_code ignored;
  fs::last_write_time(path, fs::file_time_type::clock::now(), ignored);
}

}  // namespace

Recovery::Recovery(const Path& folder, WorkSnapshot start) : file_(folder), kept_(std::move(start)) {
  std::random_device random;
  file_ /= fmt::format("recovery-{:08x}{:08x}.toml", random(), random());
}

Recovery::~Recovery() {
  writing_ = {};  // Waits for a copy that is being written.
}

std::vector<RecoveryCopy> Recovery::abandoned() const {
  std::vector<RecoveryCopy> found;
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(file_.parent_path(), ignored)) {
    const bool ours =
        to_text(entry.path().filename()).starts_with("recovery-") && entry.path().extension() == ".toml";
    if (ours && entry.is_regular_file(ignored) && !FileLock::is_held(lock_of(entry.path())))
      found.push_back(RecoveryCopy::at(entry.path()));
  }
  std::sort(found.begin(), found.end(), [](const RecoveryCopy& first, const RecoveryCopy& second) {
    return first.written > second.written;
  });
  // A copy with no unsaved edits only restores the view at the next launch. It is kept only if it is the
  // newest, and does not count toward the limit.
  std::vector<RecoveryCopy> kept;
  size_t unsaved = 0;
  for (const RecoveryCopy& copy : found) {
    const bool wanted = copy.unsaved ? ++unsaved <= kUnsavedKept : kept.empty();
    wanted ? kept.push_back(copy) : discard(copy.path);
  }
  return kept;
}

void Recovery::discard(const Path& copy) {
  std::error_code ignored;
  fs::remove(copy, ignored);
  fs::remove(lock_of(copy), ignored);
}

void Recovery::write(const std::optional<WorkSnapshot>& work) {
  if (!work) {
    std::error_code ignored;
    fs::remove(file_, ignored);
    return;
  }
  if (!lock_) {
    make_folder(file_.parent_path());
    lock_.emplace(lock_of(file_));
  }
  write_copy(file_, *work);
}

void Recovery::keep(const std::optional<WorkSnapshot>& work) {
  if (writing_.pending()) {
    if (!writing_.ready()) return;
    writing_.take();
  }
  const auto now = std::chrono::steady_clock::now();
  if (now < due_ || work == kept_) return;
  due_ = now + 1s;
  kept_ = work;
  writing_ = tasks::Task<void>([this, work] { write(work); });
}

void Recovery::flush(const std::optional<WorkSnapshot>& work) {
  if (writing_.pending()) writing_.take();
  if (work != kept_) write(work);
  kept_ = work;
}

void Recovery::close(const std::optional<WorkSnapshot>& work) {
  if (work == kept_) kept_.reset();
  flush(work);
}

/// The file is named by a hash of its contents, so that the same work is never listed twice.
Path Recovery::set_aside_path(WorkSnapshot work) const {
  work.scene.take_place_of({});
  if (work.scene.bodies_move()) work.scene.time = 0;
  return file_.parent_path() / fmt::format("recovery-{:016x}.toml", hash_text(0, work.text()));
}

void Recovery::set_aside(const WorkSnapshot& work) {
  make_folder(file_.parent_path());
  write_copy(set_aside_path(work), work);
  flush(std::nullopt);
}

void Recovery::take_back(const WorkSnapshot& work) {
  flush(work);
  discard(set_aside_path(work));
}

}  // namespace sky
