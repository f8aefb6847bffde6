#pragma once

#include <glm/vec2.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace sky {

/// How a PNG was exported. It is kept beside the scene, since a tile is not the plain picture of its view.
struct PictureSettings {
  glm::ivec2 size{0};
  bool sixteen_bits = false;
  bool transparent = false;
  bool tileable = false;

  bool operator==(const PictureSettings&) const = default;

  /// As TOML.
  std::string text() const;
  /// Nothing if the text is damaged: the scene beside it is still worth opening.
  static std::optional<PictureSettings> parse(const std::string& text);
};

}  // namespace sky
