#pragma once

#include <cstdio>
#include <optional>
#include <string_view>

#include "formats/files.hpp"
#include "storage/file_lock.hpp"
#include "tasks/forced_exit.hpp"

namespace sky {

/// A file that appears whole or not at all. It is written beside its destination under a hidden name,
/// which `commit` renames and the destructor otherwise removes. If the program is killed, the next one that
/// writes to that folder removes it.
class AtomicFile {
 public:
  /// Throws InputError, before any work is spent, if the destination cannot be written.
  explicit AtomicFile(const Path& destination);
  ~AtomicFile();
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;

  /// For writers that open the file themselves.
  const Path& temporary() const { return temporary_; }
  const Path& destination() const { return shown_; }

  // These throw Failure.
  void write(std::string_view bytes);
  void commit();
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  bool close();

  Path shown_;
  Path destination_;  // With links followed.
  Path temporary_;
  std::optional<FileLock> lock_;  // Held for as long as the temporary file is there.
  std::FILE* file_ = nullptr;
  std::optional<tasks::ExitCleanup> cleanup_;
};

void write_file(const Path& path, std::string_view bytes);

/// Makes the folder and its parents if need be. Throws InputError.
void make_folder(const Path& folder);

/// With its dot, in lower case.
std::string extension_of(const Path& path);

}  // namespace sky
