#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sky {

/// The same PNG with its rows in plain order. Nothing if it is not interlaced, or cannot be read.
/// It is decoded whole, so check its size first.
std::optional<std::string> without_interlacing(std::string_view png);

}  // namespace sky
