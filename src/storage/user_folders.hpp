// Where a user's files belong, by the XDG conventions. None of these makes the folder.
#pragma once

#include "formats/files.hpp"

namespace sky {

Path home_folder();
Path settings_folder();
/// For recovery files.
Path state_folder();
Path pictures_folder();

}  // namespace sky
