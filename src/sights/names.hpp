#pragma once

#include <cstdint>
#include <string>

namespace sky {

/// A name that is easy to say, such as "Velorian". It depends on the id alone, and two ids seldom share one.
std::string name_of(uint64_t id);

}  // namespace sky
