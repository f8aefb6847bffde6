#pragma once

#include <string_view>

namespace sky {

/// The PNG up to the first chunk that states a length past the end of the file. libpng allocates and clears
/// as much as a chunk states before it reads any, so a damaged file of a few bytes could take 2 GB.
std::string_view without_overlong_chunk(std::string_view png);

/// The data of the first chunk of a type. Empty if there is none.
std::string_view chunk_of(std::string_view png, std::string_view type);

}  // namespace sky
