#pragma once

#include <stdexcept>

namespace sky {

/// The user's file, flag or typed value is wrong. The message names the place and the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The input was fine and the machine let us down: a full disk, no OpenGL, no ffmpeg.
class Failure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace sky
