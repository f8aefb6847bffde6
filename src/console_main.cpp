// starfield.com, for Windows. A prompt does not wait for a windowed program such as starfield.exe, but it
// prefers this one, which runs it, waits, and passes its status on.
#include <cstdio>
#include <string>

#include "storage/windows/win32.hpp"

int main() {
  constexpr DWORD kLongestPath = 32'768;
  std::wstring program(kLongestPath, L'\0');
  program.resize(GetModuleFileNameW(nullptr, program.data(), kLongestPath));
  program = program.substr(0, program.rfind(L'.')) + L".exe";
  STARTUPINFOW startup{};
  startup.cb = sizeof startup;
  startup.dwFlags = STARTF_USESTDHANDLES;
  startup.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
  startup.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
  startup.hStdError = GetStdHandle(STD_ERROR_HANDLE);
  PROCESS_INFORMATION started{};
  if (CreateProcessW(program.c_str(), GetCommandLineW(), nullptr, nullptr, TRUE, 0, nullptr, nullptr,
                     &startup, &started) == 0) {
    std::fputs("starfield: starfield.exe must lie beside starfield.com\n", stderr);
    return 1;
  }
  SetConsoleCtrlHandler(nullptr, TRUE);  // Ctrl+C is for the other program to answer.
  WaitForSingleObject(started.hProcess, INFINITE);
  DWORD status = 1;
  GetExitCodeProcess(started.hProcess, &status);
  return int(status);
}
