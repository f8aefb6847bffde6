#include "scene/layers/scatter.hpp"

#include <charconv>

#include "world/hash.hpp"

namespace sky {

uint64_t Scatter::kept_id() const {
  uint64_t number = 0;
  const char* end = id.data() + id.size();
  const auto [read_to, error] = std::from_chars(id.data(), end, number);
  return error == std::errc() && read_to == end ? number : hash_text(0, id);
}

}  // namespace sky
