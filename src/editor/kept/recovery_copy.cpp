#include "editor/kept/recovery_copy.hpp"

#include <fmt/format.h>

#include <charconv>

#include "formats/scene_text.hpp"
#include "world/error.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

constexpr std::string_view kUnsavedMark = "# unsaved: ";
constexpr std::string_view kSavedMark = "# saved: ";
constexpr size_t kLongestMark = 16384;

/// Escapes a path for a TOML comment, which cannot hold every byte that a path can.
std::string percent_encoded(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) {
    const bool plain = byte >= ' ' && byte <= '~' && byte != '%';
    text += plain ? std::string(1, byte) : fmt::format("%{:02X}", uint8_t(byte));
  }
  return text;
}

std::string percent_decoded(std::string_view text) {
  std::string bytes;
  for (size_t index = 0; index < text.size(); ++index) {
    auto byte = uint8_t(text[index]);
    if (byte == '%' && index + 2 < text.size()) {
      std::from_chars(text.data() + index + 1, text.data() + index + 3, byte, 16);
      index += 2;
    }
    bytes += char(byte);
  }
  return bytes;
}

}  // namespace

std::string WorkSnapshot::text() const {
  return fmt::format("{}{}\n{}", unsaved ? kUnsavedMark : kSavedMark,
                     file ? percent_encoded(to_text(*file)) : "", write_scene(scene));
}

RecoveryCopy RecoveryCopy::at(const Path& path) {
  std::error_code ignored;
  RecoveryCopy copy{path, std::filesystem::last_write_time(path, ignored)};
  std::array<char, kLongestMark> buffer{};
  std::ifstream(path).getline(buffer.data(), buffer.size());
  const std::string_view line = buffer.data();
  copy.unsaved = !line.starts_with(kSavedMark);
  const std::string_view mark = copy.unsaved ? kUnsavedMark : kSavedMark;
  if (line.starts_with(mark) && line != mark) copy.file = to_path(percent_decoded(line.substr(mark.size())));
  return copy;
}

WorkId WorkId::of(Scene scene) {
  scene.take_place_of({});
  scene.time = 0;
  scene.bookmarks.clear();
  const std::string text = write_scene(scene);
  return {hash_text(0, text), text.size()};
}

bool RecoveryCopy::holds(const WorkId& id) const {
  // Reading a copy with large pictures is slow, and its size rules most out.
  constexpr uintmax_t kMostOtherBytes = 300'000;
  std::error_code ignored;
  const uintmax_t size = std::filesystem::file_size(path, ignored);
  if (size < id.bytes || size - id.bytes > kMostOtherBytes) return false;
  try {
    return WorkId::of(scene()) == id;
  } catch (const InputError&) {
    return false;
  }
}

std::string RecoveryCopy::text() const { return read_file(path, limits::kSceneFileBytes + kLongestMark); }

Scene RecoveryCopy::scene() const {
  std::string text = this->text();
  // Drop the header comment, so that it cannot push the scene over the limit on file size.
  if (text.starts_with('#')) text.erase(0, text.find('\n') + 1);
  return read_scene(text, to_text(path));
}

}  // namespace sky
