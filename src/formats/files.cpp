#include "formats/files.hpp"

#include <fmt/format.h>

#include <array>
#include <cerrno>

#include "world/error.hpp"

namespace sky {

std::ifstream open_file(const Path& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored))
    throw InputError(to_text(path) + ": this is a folder, not a file");
  std::ifstream file(path, std::ios::binary);
  if (!file)
    throw InputError(
        fmt::format("{}: cannot be read: {}", to_text(path), std::generic_category().message(errno)));
  return file;
}

std::string read_rest(std::istream& file, const Path& path, size_t limit) {
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (file.read(block.data(), block.size()).gcount() > 0) {
    bytes.append(block.data(), size_t(file.gcount()));
    if (bytes.size() > limit) {
      throw InputError(
          fmt::format("{}: the file is larger than the limit of {} MB", to_text(path), limit >> 20));
    }
  }
  if (file.bad()) throw InputError(to_text(path) + ": reading failed part way");
  return bytes;
}

}  // namespace sky
