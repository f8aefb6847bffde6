#include "formats/links/link.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <array>

#include "formats/base64.hpp"
#include "formats/links/scene_changes.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr std::string_view kLinkMark = "sf";  // The version and a hyphen follow it.
constexpr std::string_view kLinkVersion = "1";
constexpr std::string_view kUrlDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

bool is_url_digit(char letter) { return kUrlDigits.find(letter) != kNowhere; }

std::string with_digits_swapped(std::string text, std::string_view from, std::string_view to) {
  for (const size_t index : {0U, 1U}) std::replace(text.begin(), text.end(), from[index], to[index]);
  return text;
}

struct Unpacked {
  enum class State { kWhole, kCutShort, kDamaged };
  State state = State::kWhole;
  std::string text{};
};

Unpacked unpack(std::string digits) {
  std::string packed = from_base64(with_digits_swapped(std::move(digits), "-_", "+/"));
  z_stream stream{};
  if (inflateInit(&stream) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> owner(&stream, &inflateEnd);
  stream.next_in = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_in = uInt(packed.size());
  Unpacked unpacked;
  int status = Z_OK;
  for (std::array<char, 1 << 14> buffer{}; status == Z_OK;) {
    stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream.avail_out = buffer.size();
    status = inflate(&stream, Z_NO_FLUSH);
    unpacked.text.append(buffer.data(), buffer.size() - stream.avail_out);
    if (unpacked.text.size() > limits::kLinkBytes)
      throw InputError(
          fmt::format("the link unpacks to more than the limit of {} MB", limits::kLinkBytes >> 20));
  }
  if (status != Z_STREAM_END)
    unpacked.state = status == Z_BUF_ERROR ? Unpacked::State::kCutShort : Unpacked::State::kDamaged;
  return unpacked;
}

/// `text` starts with the digits of a link.
std::string changes_in(std::string_view text) {
  text = text.substr(0, 2 * limits::kLinkBytes);
  Unpacked unpacked = unpack(std::string(text.substr(0, text.find_first_not_of(kUrlDigits))));
  if (unpacked.state == Unpacked::State::kDamaged) throw InputError("the link is damaged; copy it again");
  if (unpacked.state == Unpacked::State::kCutShort) {
    std::string joined;
    std::copy_if(text.begin(), text.end(), std::back_inserter(joined), is_url_digit);
    unpacked = unpack(std::move(joined));
  }
  if (unpacked.state != Unpacked::State::kWhole) throw InputError("the link is cut short; copy all of it");
  return std::move(unpacked.text);
}

}  // namespace

std::string write_link(const Scene& scene) {
  const std::string text = write_changes(scene);
  if (text.size() > limits::kLinkBytes) {
    throw InputError(
        fmt::format("with its pictures, the scene is past a link's limit of {} MB; save it as a file",
                    limits::kLinkBytes >> 20));
  }
  uLongf size = compressBound(uLong(text.size()));
  std::string packed(size, '\0');
  if (compress2(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(text.data()),
                uLong(text.size()), Z_BEST_COMPRESSION) != Z_OK)
    throw std::bad_alloc();
  packed.resize(size);
  std::string digits = with_digits_swapped(to_base64(packed), "+/", "-_");
  std::erase(digits, '=');
  return fmt::format("{}{}-{}", kLinkMark, kLinkVersion, digits);
}

std::optional<std::string_view> find_link(std::string_view text) {
  for (size_t start = text.find(kLinkMark); start != kNowhere; start = text.find(kLinkMark, start + 1)) {
    const size_t version = start + kLinkMark.size();
    const size_t hyphen = text.find_first_not_of("0123456789", version);
    const bool starts_a_word = start == 0 || std::isalnum(uint8_t(text[start - 1])) == 0;
    if (starts_a_word && hyphen != kNowhere && hyphen > version && text[hyphen] == '-')
      return text.substr(start);
  }
  return std::nullopt;
}

bool is_link(std::string_view text) {
  text = trim(text);
  if (const size_t mark = text.rfind('#'); mark != kNowhere) text.remove_prefix(mark + 1);
  return find_link(text) == text && text.find_first_of("./\\") == kNowhere;
}

Scene read_link(std::string_view text) {
  const std::optional<std::string_view> link = find_link(text);
  if (!link) throw InputError("this is not a link to a sky; those start with sf1-");
  const size_t hyphen = link->find('-');
  if (link->substr(kLinkMark.size(), hyphen - kLinkMark.size()) != kLinkVersion)
    throw InputError("the link is from a newer Starfield; open it with that");
  const std::string changes = changes_in(link->substr(hyphen + 1));
  try {
    return read_changes(changes);
  } catch (const InputError& error) {
    throw InputError(
        fmt::format("the link cannot be opened, and may be from a newer Starfield: {}", error.what()));
  }
}

}  // namespace sky
