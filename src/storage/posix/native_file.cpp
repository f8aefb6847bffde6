#include "storage/native_file.hpp"

#include <unistd.h>

namespace sky {

bool is_writable(const Path& path) { return access(path.c_str(), W_OK) == 0; }

std::FILE* create_new_file(const Path& path) { return std::fopen(path.c_str(), "wbxe"); }

bool flush_to_disk(std::FILE* file) { return std::fflush(file) == 0 && fsync(fileno(file)) == 0; }

std::error_code replace_file(const Path& from, const Path& to) {
  std::error_code error;
  std::filesystem::rename(from, to, error);
  return error;
}

void remove_open_file(std::FILE* /*file*/, const Path& path) { unlink(path.c_str()); }

}  // namespace sky
