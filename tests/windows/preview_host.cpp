// Stands in for the dialog in which Windows previews a screensaver. It prints the number of its window, and
// closes that when its input ends.
#include <windows.h>

#include <cstdint>
#include <cstdio>

int main() {
  HWND window = CreateWindowExW(WS_EX_TOPMOST, L"STATIC", L"", WS_POPUP | WS_VISIBLE | WS_CLIPCHILDREN, 100,
                                100, 320, 180, nullptr, nullptr, nullptr, nullptr);
  std::printf("%lu\n", static_cast<unsigned long>(reinterpret_cast<uintptr_t>(window)));
  std::fflush(stdout);
  HANDLE reader = CreateThread(
      nullptr, 0, [](void*) -> DWORD { return DWORD(std::getchar()); }, nullptr, 0, nullptr);
  while (MsgWaitForMultipleObjects(1, &reader, FALSE, INFINITE, QS_ALLINPUT) != WAIT_OBJECT_0) {
    for (MSG message; PeekMessageW(&message, nullptr, 0, 0, PM_REMOVE) != 0;) DispatchMessageW(&message);
  }
  DestroyWindow(window);
  return 0;
}
