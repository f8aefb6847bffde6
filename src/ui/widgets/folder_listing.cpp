#include "ui/widgets/folder_listing.hpp"

#include <algorithm>
#include <optional>

#include "formats/paths.hpp"
#include "scene/names.hpp"
#include "storage/atomic_file.hpp"
#include "storage/user_folders.hpp"

namespace sky::ui {

Path typed_path(const Path& folder, std::string_view typed) {
  // A file manager's "Copy as path" adds these.
  if (typed.size() > 2 && typed.starts_with('"') && typed.ends_with('"'))
    typed = typed.substr(1, typed.size() - 2);
  return normal_path(typed.starts_with("~/") ? home_folder() / to_path(typed.substr(2))
                                             : resolve_path(folder, to_path(typed)));
}

bool has_extension_among(const std::vector<std::string>& extensions, const Path& path) {
  return std::find(extensions.begin(), extensions.end(), extension_of(path)) != extensions.end();
}

FolderListing FolderListing::read(const Path& folder, const std::vector<std::string>& extensions) {
  std::error_code error;
  std::vector<std::pair<std::string, Entry>> sorted;
  for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    std::error_code ignored;
    const Entry found{to_text(entry->path().filename()), entry->is_directory(ignored)};
    if (found.name.starts_with('.') || (!found.folder && !has_extension_among(extensions, entry->path())))
      continue;
    sorted.emplace_back(fold_name(found.name).insert(0, 1, found.folder ? '0' : '1'), found);
  }
  std::sort(sorted.begin(), sorted.end(),
            [](const auto& first, const auto& second) { return first.first < second.first; });
  FolderListing listing{{}, error ? "This folder cannot be read: " + error.message() : ""};
  for (const Path& drive : is_root_folder(folder) ? drives() : std::vector<Path>()) {
    if (drive != folder) listing.entries.push_back({to_text(drive), true});
  }
  for (auto& entry : sorted) listing.entries.push_back(std::move(entry.second));
  return listing;
}

std::string FolderListing::completed(const std::string& typed) const {
  std::optional<std::string> shared;
  for (const Entry& entry : entries) {
    if (typed.empty() || !entry.name.starts_with(typed)) continue;
    const std::string name = entry.name + (entry.folder ? "/" : "");
    if (!shared) shared = name;
    auto length = size_t(std::mismatch(shared->begin(), shared->end(), name.begin(), name.end()).first -
                         shared->begin());
    while ((uint8_t((*shared)[length]) & 0xC0) == 0x80) --length;  // Do not split a UTF-8 sequence.
    shared->resize(length);
  }
  return shared.value_or(typed);
}

}  // namespace sky::ui
