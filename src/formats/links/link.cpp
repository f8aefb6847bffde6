#include "formats/links/link.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <array>

#include "formats/base64.hpp"
#include "formats/links/respelling.hpp"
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
  const std::string digits(text.substr(0, text.find_first_not_of(kUrlDigits)));
  Unpacked unpacked = unpack(digits);
  if (unpacked.state == Unpacked::State::kDamaged) throw InputError("the link is damaged; copy it again");
  if (unpacked.state == Unpacked::State::kCutShort) {
    std::string joined;
    std::copy_if(text.begin(), text.end(), std::back_inserter(joined), is_url_digit);
    unpacked = unpack(std::move(joined));
  }
  // Markdown drops these from the end of a link. Its checksum tells which it was.
  for (const char* dropped : {"_", "-", "__", "--", "_-", "-_"}) {
    if (unpacked.state == Unpacked::State::kWhole) break;
    unpacked = unpack(digits + dropped);
  }
  if (unpacked.state != Unpacked::State::kWhole) throw InputError("the link is cut short; copy all of it");
  return std::move(unpacked.text);
}

/// That of the first link. One that follows a # goes before any other, which may be only a part of a host's
/// name.
size_t start_of_link(std::string_view text) {
  size_t first = kNowhere;
  // A phone may have given it a capital.
  for (size_t start = text.find_first_of("sS"); start != kNowhere;
       start = text.find_first_of("sS", start + 1)) {
    if (!text.substr(start + 1).starts_with(kLinkMark.substr(1))) continue;
    const size_t version = start + kLinkMark.size();
    const size_t hyphen = text.find_first_not_of("0123456789", version);
    const char before = start > 0 ? text[start - 1] : ' ';
    if (std::isalnum(uint8_t(before)) != 0 || hyphen == kNowhere || hyphen == version || text[hyphen] != '-')
      continue;
    if (before == '#') return start;
    first = std::min(first, start);
  }
  return first;
}

Scene read_plain_link(std::string_view text) {
  const size_t start = start_of_link(text);
  if (start == kNowhere) throw InputError("this is not a link to a sky; those start with sf1-");
  text.remove_prefix(start + kLinkMark.size());
  const size_t hyphen = text.find('-');
  if (text.substr(0, hyphen) != kLinkVersion)
    throw InputError("the link is from a newer Starfield; open it with that");
  const std::string changes = changes_in(text.substr(hyphen + 1));
  try {
    return read_changes(changes);
  } catch (const InputError& error) {
    throw InputError(
        fmt::format("the link cannot be opened, and may be from a newer Starfield: {}", error.what()));
  }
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
  // Markdown would drop these. Every release ignores what follows the end of the stream.
  if (digits.ends_with('_') || digits.ends_with('-')) digits += 'A';
  return fmt::format("{}{}-{}", kLinkMark, kLinkVersion, digits);
}

bool has_link(std::string_view text) { return start_of_link(without_respelling(text)) != kNowhere; }

bool is_link(std::string_view text) {
  const std::string plain = without_respelling(trim(text));
  const size_t start = start_of_link(plain);
  if (start == kNowhere) return false;
  const bool is_address = text.find("://") != kNowhere;
  const std::string_view name = std::string_view(plain).substr(plain.rfind('#', start) + 1);
  return is_address || name.substr(0, name.find_last_not_of('.')).find_first_of("./\\") == kNowhere;
}

Scene read_link(std::string_view text) {
  try {
    return read_plain_link(without_respelling(text));
  } catch (const InputError&) {
    if (text.find("\u2013") == kNowhere) throw;
    return read_plain_link(without_respelling(text, "-"));
  }
}

}  // namespace sky
