// The Windows API, and the two things that every caller of it needs.
#pragma once

#define WIN32_LEAN_AND_MEAN
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>

#include <memory>
#include <system_error>

namespace sky {

struct HandleCloser {
  void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using OwnedHandle = std::unique_ptr<void, HandleCloser>;

inline OwnedHandle owned(HANDLE handle) {
  return OwnedHandle(handle != INVALID_HANDLE_VALUE ? handle : nullptr);
}

inline std::error_code last_windows_error() { return {int(GetLastError()), std::system_category()}; }

}  // namespace sky
