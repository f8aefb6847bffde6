// The words that people search for sights by.
#pragma once

#include <span>

#include "catalogue/catalogue.hpp"

namespace sky {

struct Term {
  std::vector<std::string> words;  ///< In small letters, and in the singular.
  SightFilter filter;
  Traits as_trait{};  ///< What it means after "with", if that is another thing, as in "a planet with a moon".
};

/// Of two terms with the same words, the first counts.
std::span<const Term> vocabulary();

}  // namespace sky
