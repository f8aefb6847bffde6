#include "storage/native_file.hpp"

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>

#include "storage/windows/win32.hpp"

namespace sky {

bool is_writable(const Path& path) {
  constexpr int kWriting = 2;
  return _waccess(path.c_str(), kWriting) == 0;
}

std::FILE* create_new_file(const Path& path) {
  const int file =
      _wopen(path.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
  return file >= 0 ? _fdopen(file, "wb") : nullptr;
}

bool flush_to_disk(std::FILE* file) { return std::fflush(file) == 0 && _commit(_fileno(file)) == 0; }

/// A virus scanner or the search index may hold either file for a moment.
std::error_code replace_file(const Path& from, const Path& to) {
  constexpr int kTries = 20;
  constexpr DWORD kMillisecondsBetween = 50;
  for (int tries = 1;
       MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) == 0;
       ++tries) {
    const bool in_use = GetLastError() == ERROR_ACCESS_DENIED || GetLastError() == ERROR_SHARING_VIOLATION;
    if (!in_use || tries == kTries) return last_windows_error();
    Sleep(kMillisecondsBetween);
  }
  return {};
}

void remove_open_file(std::FILE* file, const Path& path) {
  if (file != nullptr) _close(_fileno(file));  // Windows deletes no file that is open.
  DeleteFileW(path.c_str());
}

}  // namespace sky
