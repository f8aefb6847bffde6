#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace sky {

bool is_utf8(std::string_view text);
/// Throws InputError if `point` is no character.
void append_character(std::string& text, uint32_t point);

/// Unicode's composed form, so that an accent is the same seed however it was typed.
/// Throws InputError if `text` is not UTF-8.
std::string compose(std::string_view text);

/// Composed and case-folded. Text that is not UTF-8 comes back unchanged.
std::string fold_case(std::string_view text);

/// Skips bytes that are not UTF-8.
std::u32string code_points(std::string_view text);

}  // namespace sky
