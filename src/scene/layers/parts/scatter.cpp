#include "scene/layers/parts/scatter.hpp"

#include <charconv>

#include "world/hash.hpp"

namespace sky {

uint64_t Scatter::kept_id() const {
  // A sight's noise is seeded by the top bits of its id, so small numbers would all give the same markings.
  constexpr size_t kLeastDigits = 10;
  if (id.size() < kLeastDigits) return hash_text(0, id);
  uint64_t number = 0;
  const char* end = id.data() + id.size();
  const auto [read_to, error] = std::from_chars(id.data(), end, number);
  return error == std::errc() && read_to == end ? number : hash_text(0, id);
}

}  // namespace sky
