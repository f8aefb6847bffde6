// Turns plain words, such as "earth with a big moon", into a filter.
#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

struct SearchWords {
  static constexpr size_t kMostLetters = 200;  ///< The rest of a longer text is not read.

  /// Empty if no word names a kind of sight or a trait.
  std::optional<SightFilter> filter;
  /// Those that mean nothing here, and so were left out.
  std::vector<std::string> unknown;
};

/// It knows the name and the title of every class, family and trait, and everyday words for those. "The moon
/// of a giant" and "a giant's moon" ask for one sight by the sight that it goes round. A last word that is
/// only begun counts as the first word that starts so.
SearchWords read_search_words(std::string_view text);

}  // namespace sky
