#include "formats/pictures/color_space.hpp"

#include <lcms2.h>

#include <algorithm>
#include <cmath>
#include <functional>

namespace sky {
namespace {

using ToneCurve = std::unique_ptr<cmsToneCurve, decltype(&cmsFreeToneCurve)>;

constexpr glm::dvec2 kD65{0.3127, 0.3290};
constexpr ColorSpace::Chromaticities kSrgbColors{{kD65, {0.64, 0.33}, {0.30, 0.60}, {0.15, 0.06}}};
constexpr ColorSpace::Chromaticities kP3Colors{{kD65, {0.680, 0.320}, {0.265, 0.690}, {0.150, 0.060}}};
constexpr ColorSpace::Chromaticities kRec2020Colors{{kD65, {0.708, 0.292}, {0.170, 0.797}, {0.131, 0.046}}};

ToneCurve srgb_curve() {
  constexpr int kPowerWithLinearToe = 4;
  constexpr std::array kTerms{2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
  return {cmsBuildParametricToneCurve(nullptr, kPowerWithLinearToe, kTerms.data()), &cmsFreeToneCurve};
}

ToneCurve power_curve(double gamma) { return {cmsBuildGamma(nullptr, gamma), &cmsFreeToneCurve}; }

/// Light above white is clipped.
ToneCurve tabulated_curve(const std::function<double(double)>& light_of) {
  std::vector<cmsUInt16Number> table(4096);
  for (size_t index = 0; index < table.size(); ++index) {
    const double light = light_of(double(index) / double(table.size() - 1));
    table[index] = cmsUInt16Number(std::lround(65535 * std::min(light, 1.0)));
  }
  return {cmsBuildTabulatedToneCurve16(nullptr, cmsUInt32Number(table.size()), table.data()),
          &cmsFreeToneCurve};
}

// The two curves of ITU-R BT.2100, scaled so that the reference white of BT.2408 is 1.

double light_of_pq(double signal) {
  const double root = std::pow(signal, 32.0 / 2523);
  return 10000.0 / 203 *
         std::pow(std::max(root - 107.0 / 128, 0.0) / (2413.0 / 128 - 2392.0 / 128 * root), 8192.0 / 1305);
}

double light_of_hlg(double signal) {
  constexpr double kWhite = 0.265;
  const double light =
      signal <= 0.5 ? signal * signal / 3 : (std::exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
  return light / kWhite;
}

cmsHPROFILE rgb_profile(const ColorSpace::Chromaticities& colors, const ToneCurve& curve) {
  if (!curve) return nullptr;
  const auto point = [&](size_t index) { return cmsCIExyY{colors[index].x, colors[index].y, 1}; };
  const cmsCIExyY white = point(0);
  const cmsCIExyYTRIPLE primaries{point(1), point(2), point(3)};
  std::array curves{curve.get(), curve.get(), curve.get()};
  return cmsCreateRGBProfile(&white, &primaries, curves.data());
}

/// `samples` may be the pixels themselves. The pixels' alpha is not written.
bool transform_to_srgb(cmsHPROFILE profile, cmsUInt32Number format, cmsUInt32Number flags,
                       const void* samples, std::span<Rgba> pixels) {
  const std::unique_ptr<void, decltype(&cmsCloseProfile)> srgb(cmsCreate_sRGBProfile(), &cmsCloseProfile);
  const std::unique_ptr<void, decltype(&cmsDeleteTransform)> transform(
      cmsCreateTransform(profile, format, srgb.get(), TYPE_RGBA_8, INTENT_PERCEPTUAL, flags),
      &cmsDeleteTransform);
  if (transform) cmsDoTransform(transform.get(), samples, pixels.data(), cmsUInt32Number(pixels.size()));
  return transform != nullptr;
}

}  // namespace

ColorSpace::ColorSpace(void* profile) {
  if (profile != nullptr) profile_.reset(profile, &cmsCloseProfile);
}

ColorSpace ColorSpace::of_profile(std::string_view icc) {
  return ColorSpace(icc.empty() ? nullptr : cmsOpenProfileFromMem(icc.data(), cmsUInt32Number(icc.size())));
}

ColorSpace ColorSpace::of_gamma(std::optional<double> gamma, const std::optional<Chromaticities>& colors) {
  // Many programs write 2.2 when they mean the sRGB curve.
  const bool has_own_curve = gamma && std::abs(*gamma - 2.2) > 0.03;
  if (!has_own_curve && !colors) return {};
  return ColorSpace(
      rgb_profile(colors.value_or(kSrgbColors), has_own_curve ? power_curve(*gamma) : srgb_curve()));
}

std::optional<ColorSpace> ColorSpace::of_code_points(int primaries, int transfer) {
  if (primaries != 1 && primaries != 9 && primaries != 12) return std::nullopt;
  const auto with = [&](const ToneCurve& curve) {
    return ColorSpace(rgb_profile(primaries == 1   ? kSrgbColors
                                  : primaries == 9 ? kRec2020Colors
                                                   : kP3Colors,
                                  curve));
  };
  switch (transfer) {
    case 1:  // Browsers show the curves of video as they do that of sRGB.
    case 6:
    case 13:
    case 14:
    case 15: return with(srgb_curve());
    case 4: return with(power_curve(2.2));
    case 8: return with(power_curve(1));
    case 16: return with(tabulated_curve(light_of_pq));
    case 18: return with(tabulated_curve(light_of_hlg));
    default: return std::nullopt;
  }
}

bool ColorSpace::is_srgb() const {
  if (!profile_) return true;
  const bool grey = cmsGetColorSpace(profile_.get()) == cmsSigGrayData;
  constexpr std::array<uint8_t, 6> kLevels{0, 12, 40, 110, 200, 255};
  std::vector<Rgba> tried;
  for (const uint8_t red : kLevels) {
    for (const uint8_t green : kLevels) {
      for (const uint8_t blue : kLevels) tried.push_back({red, grey ? red : green, grey ? red : blue, 255});
    }
  }
  std::vector<Rgba> converted = tried;
  convert(converted);
  return std::equal(tried.begin(), tried.end(), converted.begin(), [](Rgba one, Rgba other) {
    return std::max({std::abs(one.red - other.red), std::abs(one.green - other.green),
                     std::abs(one.blue - other.blue)}) <= 1;
  });
}

bool ColorSpace::convert_colors(const void* samples, int bytes_a_sample, std::span<Rgba> pixels) const {
  if (!profile_) return false;
  const bool grey = cmsGetColorSpace(profile_.get()) == cmsSigGrayData;
  const cmsUInt32Number channels = grey ? COLORSPACE_SH(PT_GRAY) | CHANNELS_SH(1) | EXTRA_SH(3)
                                        : COLORSPACE_SH(PT_RGB) | CHANNELS_SH(3) | EXTRA_SH(1);
  const cmsUInt32Number depth = bytes_a_sample == 2 ? BYTES_SH(2) | ENDIAN16_SH(1) : BYTES_SH(1);
  // The quick way for anything but 8-bit RGB is a coarse table, which is wrong by several levels near black.
  const cmsUInt32Number flags = grey || bytes_a_sample == 2 ? cmsFLAGS_NOOPTIMIZE : 0;
  return transform_to_srgb(profile_.get(), channels | depth, flags, samples, pixels);
}

bool ColorSpace::convert(std::span<Rgba> pixels) const { return convert_colors(pixels.data(), 1, pixels); }

bool ColorSpace::convert_deep(std::span<const uint8_t> samples, std::span<Rgba> pixels) const {
  return convert_colors(samples.data(), 2, pixels);
}

bool ColorSpace::convert_inks(std::span<Rgba> pixels, bool inverted) const {
  if (!profile_ || !transform_to_srgb(profile_.get(), inverted ? TYPE_CMYK_8_REV : TYPE_CMYK_8,
                                      cmsFLAGS_BLACKPOINTCOMPENSATION, pixels.data(), pixels))
    return false;
  for (Rgba& pixel : pixels) pixel.alpha = 255;
  return true;
}

}  // namespace sky
