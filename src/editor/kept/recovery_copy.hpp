// A recovery copy is a scene file. Its first line is a comment that names the original file, and says whether
// the scene has unsaved edits.
#pragma once

#include <optional>

#include "formats/files.hpp"
#include "scene/scene.hpp"

namespace sky {

struct WorkSnapshot {
  Scene scene;
  std::optional<Path> file;  ///< The file that Save would write.
  bool unsaved = false;      ///< If false, only the view differs from what is saved.

  bool operator==(const WorkSnapshot&) const = default;
  /// The contents of its recovery copy.
  std::string text() const;
};

/// Tells one scene from another, whatever its view, its time and its bookmarks.
struct WorkId {
  uint64_t hash = 0;
  uint64_t bytes = 0;  ///< Of its text.

  static WorkId of(Scene scene);
  bool operator==(const WorkId&) const = default;
};

/// What can be known of a copy without reading its scene.
struct RecoveryCopy {
  Path path;
  std::filesystem::file_time_type written;
  std::optional<Path> file{};
  bool unsaved = true;

  /// A copy with no such first line, as version 1.0 wrote them, is unsaved and has no file.
  static RecoveryCopy at(const Path& path);
  // These two throw InputError.
  std::string text() const;
  Scene scene() const;
  bool holds(const WorkId& id) const;
};

}  // namespace sky
