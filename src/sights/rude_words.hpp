#pragma once

#include <string_view>

namespace sky {

/// Whether a made-up name, in lower case, looks or sounds like an obscenity or a slur in English, German,
/// Dutch, French, Spanish, Italian, Portuguese, Polish, Russian or a Scandinavian language.
bool sounds_rude(std::string_view name);

}  // namespace sky
