// What a scene may ask for. docs/scene-files.md lists these for users.
#pragma once

#include <cstddef>

namespace sky::limits {

inline constexpr size_t kSceneBytes = 16 << 20;       ///< Not counting the pictures in it.
inline constexpr size_t kSceneFileBytes = 256 << 20;  ///< Room for the largest picture on every layer.
inline constexpr size_t kSceneItems = 100'000;        ///< Keys and list entries.
inline constexpr int kNesting = 16;
inline constexpr size_t kLayers = 32;
inline constexpr size_t kBookmarks = 1000;
inline constexpr size_t kTextBytes = 1000;
inline constexpr size_t kCurvePoints = 64;
inline constexpr size_t kImageBytes = 4 << 20;
inline constexpr int kImageSide = 4096;
inline constexpr size_t kColorImageBytes = 8 << 20;
/// Of all the colour pictures of a scene together. It is four of the largest.
inline constexpr double kColorImagePixels = 4.0 * kImageSide * kImageSide;
inline constexpr size_t kLinkBytes = 12 << 20;  ///< Once it is unpacked.
inline constexpr int kPictureSide = 65'536;
inline constexpr double kSeconds = 1e9;
inline constexpr double kTourSeconds =
    3600;  ///< Of one flight, of one hold, or as the stated length of a tour.
/// One 16:9 view, in units of the effort of drawing one small star.
inline constexpr double kWork = 2e7;
/// The stars of one whole picture, which may be many views wide.
inline constexpr double kPictureWork = 1e10;
/// The same for a picture whose stars are all held at once.
inline constexpr double kFrameWork = 2e8;
/// A moving view is drawn whole, and not in tiles.
inline constexpr int kWindowSide = 8192;

inline constexpr size_t kScreens = 16;

inline constexpr int kListedSights = 10'000;

}  // namespace sky::limits
