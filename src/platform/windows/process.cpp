// starfield.exe is a GUI program, so that the viewer opens no console. When it is started from a console, it
// attaches to that one.
#include "platform/process.hpp"

#include <fcntl.h>
#include <io.h>

#include <atomic>
#include <cstdio>

#include "formats/files.hpp"
#include "storage/windows/win32.hpp"

// This needs windows.h first.
#include <shellapi.h>

namespace sky {
namespace {

std::atomic<bool> interrupted = false;
UINT borrowed_code_page = 0;
bool errors_can_be_read = false;

HANDLE standard_error() {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the C library gives handles as numbers.
  return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stderr)));
}

bool is_console(HANDLE handle) {
  DWORD mode = 0;
  return GetConsoleMode(handle, &mode) != 0;
}

/// A stream that was sent to a file, a pipe or NUL stays there. Says whether it leads anywhere.
bool connect(std::FILE* stream, HANDLE given, bool has_console) {
  const bool redirected = GetFileType(given) != FILE_TYPE_UNKNOWN && !is_console(given);
  if (!redirected && std::freopen(has_console ? "CONOUT$" : "NUL", "w+", stream) == nullptr) return false;
  _setmode(_fileno(stream), _O_BINARY);  // Scenes and tables are the same bytes on every system.
  return redirected || has_console;
}

BOOL WINAPI note_interruption(DWORD event) {
  interrupted = true;
  // The program ends once this returns from any other event, so it waits for partial files to be removed.
  if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) Sleep(INFINITE);
  return TRUE;
}

}  // namespace

std::vector<std::string> start_process(int /*count*/, const char* const* /*words*/) {
  HANDLE output = GetStdHandle(STD_OUTPUT_HANDLE);
  HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
  const bool has_console = AttachConsole(ATTACH_PARENT_PROCESS) != 0 || GetConsoleOutputCP() != 0;
  connect(stdout, output, has_console);
  errors_can_be_read = connect(stderr, errors, has_console);
  std::setvbuf(stdout, nullptr, _IOFBF, 1 << 16);  // A console cannot take a letter a byte at a time.
  std::setvbuf(stderr, nullptr, _IONBF, 0);
  if (has_console) {
    borrowed_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(borrowed_code_page); });
  }
  // The arguments of main have been converted to a legacy code page, so read the wide command line instead.
  int count = 0;
  const std::unique_ptr<wchar_t*, decltype(&LocalFree)> wide(CommandLineToArgvW(GetCommandLineW(), &count),
                                                             &LocalFree);
  std::vector<std::string> words(static_cast<size_t>(count));
  for (size_t index = 0; index < words.size(); ++index) words[index] = to_text(wide.get()[index]);
  return words;
}

void report_error(const char* message) {
  const std::string line = "starfield: " + std::string(message) + "\n";
  DWORD written = 0;
  if (errors_can_be_read &&
      WriteFile(standard_error(), line.data(), DWORD(line.size()), &written, nullptr) != 0)
    return;
  std::wstring wide(size_t(MultiByteToWideChar(CP_UTF8, 0, message, -1, nullptr, 0)), L'\0');
  MultiByteToWideChar(CP_UTF8, 0, message, -1, wide.data(), int(wide.size()));
  MessageBoxW(nullptr, wide.c_str(), L"Starfield", MB_OK | MB_ICONERROR);
}

double processor_seconds() {
  constexpr double kSecondsATick = 1e-7;
  FILETIME started{}, ended{}, kernel{}, user{};
  GetProcessTimes(GetCurrentProcess(), &started, &ended, &kernel, &user);
  const auto ticks = [](FILETIME time) { return uint64_t{time.dwHighDateTime} << 32 | time.dwLowDateTime; };
  return double(ticks(kernel) + ticks(user)) * kSecondsATick;
}

bool standard_error_is_a_terminal() {
  HANDLE errors = standard_error();
  DWORD mode = 0;
  return GetConsoleMode(errors, &mode) != 0 &&
         SetConsoleMode(errors, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

Interruption::Interruption() { SetConsoleCtrlHandler(note_interruption, TRUE); }

Interruption::~Interruption() { SetConsoleCtrlHandler(note_interruption, FALSE); }

bool Interruption::happened() { return interrupted; }

}  // namespace sky
