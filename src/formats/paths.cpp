#include "formats/paths.hpp"

namespace sky {
namespace {

/// A path as its network share, which may be empty, and all that follows.
struct ShareAndRest {
  Path share;
  Path rest;
};

ShareAndRest split_at_share(const Path& path) {
  if (Path::preferred_separator == '/') return {{}, path};
  const std::string text = to_text(path);
  const std::string_view share = network_share_of(text);
  return {to_path(share).make_preferred(), to_path(text.substr(share.size())).relative_path()};
}

}  // namespace

std::string_view network_share_of(std::string_view windows_path) {
  constexpr std::string_view kSlashes = "\\/";
  constexpr size_t kServerStart = 2;
  if (windows_path.find_first_not_of(kSlashes) != kServerStart) return {};
  const size_t server_end = windows_path.find_first_of(kSlashes, kServerStart);
  const size_t share_start = windows_path.find_first_not_of(kSlashes, server_end);
  if (share_start == std::string_view::npos) return windows_path.substr(0, server_end);
  return windows_path.substr(0, windows_path.find_first_of(kSlashes, share_start));
}

bool is_network_path(const Path& path) { return !split_at_share(path).share.empty(); }

Path absolute_path(const Path& path) {
  return is_network_path(path) ? path : std::filesystem::absolute(path);
}

Path normal_path(const Path& path) {
  const auto [share, rest] = split_at_share(path);
  if (share.empty()) return path.lexically_normal();
  // Under a root of its own, no ".." can climb out of the share.
  return share / ("/" / rest).lexically_normal().relative_path();
}

Path resolve_path(const Path& folder, const Path& path) {
  if (is_network_path(path)) return path;
  const Path share = split_at_share(folder).share;
  const bool from_top_of_share = !share.empty() && path.has_root_directory() && !path.has_root_name();
  return from_top_of_share ? share / path.relative_path() : folder / path;
}

bool is_root_folder(const Path& folder) { return !split_at_share(folder).rest.has_relative_path(); }

}  // namespace sky
