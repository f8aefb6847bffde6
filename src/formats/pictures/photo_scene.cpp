#include "formats/pictures/photo_scene.hpp"

#include <fmt/format.h>

#include "formats/base64.hpp"
#include "formats/byte_reader.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

// Both formats hold the same text: these two attributes, in base64.
constexpr std::string_view kSceneAttribute = "starfield:scene=\"";
constexpr std::string_view kPictureAttribute = "starfield:picture=\"";

std::string attributes_of(const PngScene& scene) {
  return fmt::format("{}{}\" {}{}\"", kPictureAttribute,
                     to_base64(scene.picture ? scene.picture->text() : ""), kSceneAttribute,
                     to_base64(scene.text));
}

std::optional<std::string> attribute_in(std::string_view text, std::string_view opening) {
  const size_t start = text.find(opening);
  if (start == std::string_view::npos) return std::nullopt;
  text.remove_prefix(start + opening.size());
  if (text.find('"') == std::string_view::npos) return std::nullopt;
  return from_base64(text);
}

/// All comments before the pixels, joined. Throws InputError if the file ends before the pixels.
std::string comments_of_jpeg(std::string_view bytes) {
  constexpr uint16_t kComment = 0xFFFE;
  constexpr uint16_t kStartOfScan = 0xFFDA;
  ByteReader file(bytes, std::endian::big);
  file.skip(2);
  std::string comments;
  for (uint16_t marker = file.u16(); marker >> 8 == 0xFF && marker != kStartOfScan; marker = file.u16()) {
    const std::string_view segment = file.take(std::max<size_t>(file.u16(), 2) - 2);
    if (marker == kComment) comments += segment;
  }
  return comments;
}

/// Empty if there is none. Throws InputError if the file ends within a chunk before it.
std::string_view xmp_of_webp(std::string_view bytes) {
  constexpr size_t kChunkHeader = 8;
  ByteReader file(bytes, std::endian::little);
  file.skip(12);
  while (file.remaining() >= kChunkHeader) {
    const std::string_view type = file.take(4);
    const std::string_view chunk = file.take(file.u32());
    if (type == "XMP ") return chunk;
    file.skip(std::min(chunk.size() % 2, file.remaining()));
  }
  return {};
}

}  // namespace

std::vector<std::string> jpeg_comments(const PngScene& scene) {
  constexpr size_t kLongestComment = 65'000;
  const std::string text = attributes_of(scene);
  std::vector<std::string> comments;
  for (size_t at = 0; at < text.size(); at += kLongestComment)
    comments.push_back(text.substr(at, kLongestComment));
  return comments;
}

std::string scene_as_xmp_attributes(const PngScene& scene) {
  return R"(xmlns:starfield="urn:starfield:scene:1#" )" + attributes_of(scene);
}

std::optional<PngScene> read_photo_scene(std::string_view bytes) {
  const bool jpeg = is_jpeg_file(bytes);
  if (!jpeg && !is_webp(bytes)) return std::nullopt;
  const std::string held = jpeg ? comments_of_jpeg(bytes) : std::string(xmp_of_webp(bytes));
  const std::optional<std::string> text = attribute_in(held, kSceneAttribute);
  if (!text)
    throw NoSceneInPicture(fmt::format(
        "this {} holds no Starfield scene; another program may have removed it", jpeg ? "JPEG" : "WebP"));
  return PngScene{*text, PictureSettings::parse(attribute_in(held, kPictureAttribute).value_or(""))};
}

}  // namespace sky
