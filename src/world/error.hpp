#pragma once

#include <stdexcept>

namespace sky {

/// The user's file, flag or typed value is wrong. The message names the place and the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The input was fine, but the work could not be done: the disk is full, or OpenGL or ffmpeg is missing.
class Failure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace sky
