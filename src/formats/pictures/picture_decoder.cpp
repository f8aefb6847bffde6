#include "formats/pictures/picture_decoder.hpp"

#include <fmt/format.h>
#include <stb_image.h>
#include <webp/demux.h>

#include <cstring>
#include <memory>

#include "formats/pictures/color_space.hpp"
#include "formats/pictures/exif.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Empty if there is none.
std::string_view webp_chunk(const WebPDemuxer* chunks, const char* name) {
  WebPChunkIterator found;
  if (WebPDemuxGetChunk(chunks, name, 1, &found) == 0) return {};
  const std::string_view bytes(reinterpret_cast<const char*>(found.chunk.bytes), found.chunk.size);
  WebPDemuxReleaseChunkIterator(&found);
  return bytes;
}

/// The decoder for animations also reads stills, and gives RGBA by default.
DecodedPicture decode_webp(std::string_view bytes, size_t longest_side, PictureColors colors) {
  constexpr const char* kDamaged = "the WebP is damaged or cut short";
  const WebPData data{reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()};
  const std::unique_ptr<WebPDemuxer, decltype(&WebPDemuxDelete)> chunks(WebPDemux(&data), &WebPDemuxDelete);
  if (!chunks) throw InputError(kDamaged);
  DecodedPicture picture;
  picture.longest_side = longest_side;
  picture.resize(WebPDemuxGetI(chunks.get(), WEBP_FF_CANVAS_WIDTH),
                 WebPDemuxGetI(chunks.get(), WEBP_FF_CANVAS_HEIGHT));
  picture.orientation = exif_orientation(webp_chunk(chunks.get(), "EXIF"));
  const std::unique_ptr<WebPAnimDecoder, decltype(&WebPAnimDecoderDelete)> decoder(
      WebPAnimDecoderNew(&data, nullptr), &WebPAnimDecoderDelete);
  uint8_t* frame = nullptr;
  int timestamp = 0;
  if (!decoder || WebPAnimDecoderGetNext(decoder.get(), &frame, &timestamp) == 0) throw InputError(kDamaged);
  std::memcpy(picture.pixels.data(), frame, picture.pixels.size() * sizeof(Rgba));
  if (colors == PictureColors::kSrgb) {
    const ColorSpace space = ColorSpace::of_profile(webp_chunk(chunks.get(), "ICCP"));
    picture.is_converted = !space.is_srgb() && space.convert(picture.pixels);
  }
  return picture;
}

DecodedPicture decode_with_stb(std::string_view bytes, size_t longest_side) {
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  int width = 0;
  int height = 0;
  if (stbi_info_from_memory(data, int(bytes.size()), &width, &height, nullptr) == 0)
    throw InputError("it is not a PNG, JPEG, WebP, BMP or GIF picture");
  DecodedPicture picture;
  picture.longest_side = longest_side;
  // A BMP whose rows run from the top states a negative height.
  picture.resize(size_t(width), size_t(std::abs(int64_t{height})));
  const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> pixels(
      stbi_load_from_memory(data, int(bytes.size()), &width, &height, nullptr, sizeof(Rgba)),
      &stbi_image_free);
  if (!pixels || size_t(width) != picture.width || size_t(height) != picture.height)
    throw InputError("the picture is damaged, or of a rare kind; save it as a PNG");
  std::memcpy(picture.pixels.data(), pixels.get(), picture.pixels.size() * sizeof(Rgba));
  return picture;
}

}  // namespace

void DecodedPicture::resize(size_t new_width, size_t new_height) {
  if (new_width == 0 || new_height == 0) throw InputError("the picture has no pixels");
  if (double(new_width) * double(new_height) > kPictureFilePixels) {
    throw InputError(fmt::format("the picture is {}x{}; the limit is {:.0f} million pixels", new_width,
                                 new_height, kPictureFilePixels / 1e6));
  }
  if (std::max(new_width, new_height) > longest_side) {
    throw InputError(fmt::format("the picture is {}x{}; the limit is {} pixels a side", new_width, new_height,
                                 longest_side));
  }
  width = new_width;
  height = new_height;
  pixels.resize(width * height);
}

bool is_png(std::string_view bytes) { return bytes.starts_with("\x89PNG\r\n\x1A\n"); }

bool is_jpeg_file(std::string_view bytes) { return bytes.starts_with("\xFF\xD8\xFF"); }

bool is_webp(std::string_view bytes) {
  return bytes.starts_with("RIFF") && bytes.size() >= 12 && bytes.substr(8, 4) == "WEBP";
}

bool has_picture_signature(std::string_view bytes) {
  return is_png(bytes) || is_jpeg_file(bytes) || is_webp(bytes) || bytes.starts_with("GIF8") ||
         bytes.starts_with("BM");
}

void refuse_other_picture_formats(std::string_view bytes) {
  using namespace std::string_view_literals;
  struct Signature {
    size_t offset;
    std::string_view bytes, format;
  };
  constexpr Signature kSignatures[] = {
      {4, "ftypavi", "an AVIF"},    {4, "ftyphe", "a HEIC"},         {4, "ftypmif1", "a HEIC"},
      {4, "ftypmsf1", "a HEIC"},    {0, "II*\0"sv, "a TIFF or raw"}, {0, "MM\0*"sv, "a TIFF or raw"},
      {0, "\xFF\x0A", "a JPEG XL"}, {4, "JXL ", "a JPEG XL"},        {0, "8BPS", "a Photoshop"},
      {0, "gimp xcf", "a GIMP"},    {0, "%PDF-", "a PDF"},           {0, "v/1\x01", "an EXR"}};
  const std::string_view start = bytes.substr(0, 1024);
  std::string_view format;
  for (const Signature& known : kSignatures) {
    if (start.substr(std::min(known.offset, start.size())).starts_with(known.bytes)) format = known.format;
  }
  // A byte-order mark may come before the first tag.
  if (start.find('<') <= 3 && start.find('#') > start.find('<') &&
      start.find("<svg") != std::string_view::npos)
    format = "an SVG";
  if (!format.empty()) {
    throw InputError(fmt::format(
        "it is {} picture, which Starfield cannot read; save it as PNG, JPEG, WebP, BMP or GIF", format));
  }
}

DecodedPicture decode_picture(std::string_view bytes, size_t longest_side, PictureColors colors) {
  refuse_other_picture_formats(bytes);
  if (is_png(bytes)) return decode_png(bytes, longest_side, colors);
  if (is_jpeg_file(bytes)) return decode_jpeg(bytes, longest_side, colors);
  return is_webp(bytes) ? decode_webp(bytes, longest_side, colors) : decode_with_stb(bytes, longest_side);
}

}  // namespace sky
