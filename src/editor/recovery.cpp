#include "editor/recovery.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <random>

#include "scene/scene_text.hpp"
#include "storage/atomic_file.hpp"

namespace sky {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

constexpr size_t kFilesKept = 20;

Path lock_of(Path file) { return file.replace_extension(".lock"); }

bool is_owned(const Path& file) {
  const int lock = open(lock_of(file).c_str(), O_RDONLY | O_CLOEXEC);
  if (lock < 0) return false;
  const bool owned = flock(lock, LOCK_SH | LOCK_NB) != 0;
  close(lock);
  return owned;
}

}  // namespace

Recovery::Recovery(Path folder, Scene start) : file_(std::move(folder)), kept_(std::move(start)) {
  std::random_device random;
  file_ /= fmt::format("recovery-{:08x}{:08x}.toml", random(), random());
}

Recovery::~Recovery() {
  if (writing_.valid()) writing_.wait();
  if (lock_ < 0) return;
  unlink(lock_of(file_).c_str());
  close(lock_);
}

std::optional<Path> Recovery::abandoned() const {
  std::vector<std::pair<fs::file_time_type, Path>> found;
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(file_.parent_path(), ignored)) {
    const bool ours =
        to_text(entry.path().filename()).starts_with("recovery-") && entry.path().extension() == ".toml";
    if (ours && !is_owned(entry.path())) found.emplace_back(entry.last_write_time(ignored), entry.path());
  }
  std::sort(found.rbegin(), found.rend());
  for (size_t index = kFilesKept; index < found.size(); ++index) discard(found[index].second);
  return found.empty() ? std::nullopt : std::optional(found.front().second);
}

void Recovery::discard(const Path& file) {
  std::error_code ignored;
  fs::remove(file, ignored);
  fs::remove(lock_of(file), ignored);
}

void Recovery::write(const Scene& scene) {
  if (lock_ < 0) {
    make_folder(file_.parent_path());
    lock_ = open(lock_of(file_).c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    flock(lock_, LOCK_EX);
  }
  write_file(file_, write_scene(scene));
}

void Recovery::keep(const Scene& scene) {
  if (writing_.valid()) {
    if (writing_.wait_for(0s) != std::future_status::ready) return;
    writing_.get();
  }
  const auto now = std::chrono::steady_clock::now();
  if (now < due_ || scene == kept_) return;
  due_ = now + 1s;
  kept_ = scene;
  writing_ = std::async(std::launch::async, [this, scene] { write(scene); });
}

void Recovery::flush(const Scene& scene) {
  if (writing_.valid()) writing_.get();
  if (scene != kept_) write(scene);
  kept_ = scene;
}

}  // namespace sky
