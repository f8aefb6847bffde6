#include "storage/atomic_file.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <mutex>
#include <random>
#include <set>
#include <utility>

#include "formats/paths.hpp"
#include "scene/unicode.hpp"
#include "storage/native_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

namespace fs = std::filesystem;

std::string last_error() { return std::generic_category().message(errno); }

/// Unlike `canonical`, this also follows a link to a file that is not there yet. The links must not loop.
Path link_target(Path path) {
  for (std::error_code ignored; fs::is_symlink(path, ignored);)
    path = resolve_path(path.parent_path(), fs::read_symlink(path));
  return path;
}

constexpr std::string_view kTemporaryPrefix = ".starfield-";

Path lock_for(Path temporary) { return temporary.replace_extension(".lock"); }

/// Removes the unfinished files of a program that was killed. A film writes thousands of files to one folder,
/// so each folder is looked through only once.
void clear_abandoned_files(const Path& folder) {
  static std::mutex mutex;
  static std::set<Path> cleared;
  if (const std::scoped_lock lock(mutex); !cleared.insert(folder).second) return;
  std::error_code error, ignored;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    const Path& path = entry->path();
    const std::string name = to_text(path.stem());
    const bool is_ours = name.starts_with(kTemporaryPrefix) && name.size() == kTemporaryPrefix.size() + 8 &&
                         path.extension() == ".part";
    if (!is_ours || FileLock::is_held(lock_for(path))) continue;
    fs::remove(path, ignored);
    fs::remove(lock_for(path), ignored);
  }
}

}  // namespace

AtomicFile::AtomicFile(const Path& destination) : shown_(destination), destination_(destination) {
  const auto refuse = [&](std::string_view cause) {
    return InputError(fmt::format("{}: cannot be written: {}", to_text(shown_), cause));
  };
  std::error_code error;
  const fs::file_status status = fs::status(destination, error);
  if (error && status.type() != fs::file_type::not_found) throw refuse(error.message());
  if (fs::exists(status)) {
    if (!fs::is_regular_file(status))
      throw refuse(fs::is_directory(status) ? "it is a folder" : "it is not an ordinary file");
    if (!is_writable(destination)) throw refuse(last_error());
  }
  destination_ = link_target(destination);
  if (!destination_.has_filename()) throw refuse("it has no file name");
  temporary_ = absolute_path(destination_).parent_path() /
               fmt::format("{}{:08x}.part", kTemporaryPrefix, std::random_device()());
  clear_abandoned_files(temporary_.parent_path());
  lock_.emplace(lock_for(temporary_));
  file_ = create_new_file(temporary_);
  if (file_ == nullptr) {
    if (errno == ENOENT) throw refuse("its folder does not exist");
    const std::string cause = last_error();
    // Even a writable file is replaced by a new one, so that a failure cannot leave half of it.
    throw refuse(
        fmt::format("its folder, {}, takes no new file ({})", to_text(temporary_.parent_path()), cause));
  }
  cleanup_.emplace([file = file_, path = temporary_] {
    remove_open_file(file, path);
    remove_open_file(nullptr, lock_for(path));
  });
  if (fs::exists(status)) fs::permissions(temporary_, status.permissions(), error);
}

AtomicFile::~AtomicFile() {
  if (file_ != nullptr) close();
  std::error_code ignored;
  fs::remove(temporary_, ignored);
}

bool AtomicFile::close() {
  cleanup_.emplace([path = temporary_] {
    remove_open_file(nullptr, path);
    remove_open_file(nullptr, lock_for(path));
  });
  return std::fclose(std::exchange(file_, nullptr)) == 0;
}

void AtomicFile::fail(std::string_view cause) const {
  throw Failure(fmt::format("{}: writing failed: {}", to_text(shown_), cause));
}

void AtomicFile::write(std::string_view bytes) {
  if (!bytes.empty() && std::fwrite(bytes.data(), bytes.size(), 1, file_) != 1) fail(last_error());
}

void AtomicFile::commit() {
  if (!flush_to_disk(file_) || !close()) fail(last_error());
  if (const std::error_code error = replace_file(temporary_, destination_)) fail(error.message());
  lock_.reset();
}

void write_file(const Path& path, std::string_view bytes) {
  AtomicFile file(path);
  file.write(bytes);
  file.commit();
}

void make_folder(const Path& folder) {
  std::error_code error;
  if (!folder.empty()) fs::create_directories(folder, error);
  if (error)
    throw InputError(fmt::format("{}: this folder cannot be made: {}", to_text(folder), error.message()));
}

std::string extension_of(const Path& path) { return fold_case(to_text(path.extension())); }

}  // namespace sky
