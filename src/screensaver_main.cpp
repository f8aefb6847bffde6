// starfield.scr, for Windows. It turns the arguments that Windows gives a screensaver into a run of the
// starfield.exe that lies beside it.
#include <cwchar>
#include <cwctype>
#include <string>

#include "storage/windows/win32.hpp"

// This needs windows.h first.
#include <shellapi.h>

namespace {

constexpr const wchar_t* kAboutSettings =
    L"The screensaver shows the sky of your choice. In Starfield, go to a view that you like, open the menu, "
    L"and choose \"Make this my screensaver\".\n\nOpen Starfield now?";

/// Windows takes the screensaver to have ended when this program does, so it waits. The job ends the other
/// program if this one is killed.
int run_beside(const std::wstring& arguments, bool waits) {
  constexpr DWORD kLongestPath = 32'768;
  std::wstring program(kLongestPath, L'\0');
  program.resize(GetModuleFileNameW(nullptr, program.data(), kLongestPath));
  program = program.substr(0, program.rfind(L'\\') + 1) + L"starfield.exe";
  std::wstring line = L"starfield " + arguments;
  STARTUPINFOW startup{};
  GetStartupInfoW(&startup);  // It names the desktop that screensavers run on.
  PROCESS_INFORMATION started{};
  if (CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, FALSE, 0, nullptr, nullptr, &startup,
                     &started) == 0) {
    MessageBoxW(nullptr, L"starfield.exe must lie beside starfield.scr.", L"Starfield", MB_OK | MB_ICONERROR);
    return 1;
  }
  if (!waits) return 0;
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
  HANDLE job = CreateJobObjectW(nullptr, nullptr);
  SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
  AssignProcessToJobObject(job, started.hProcess);
  WaitForSingleObject(started.hProcess, INFINITE);
  DWORD status = 1;
  GetExitCodeProcess(started.hProcess, &status);
  return int(status);
}

}  // namespace

/// /s shows it, /p WINDOW previews it in a window, and /c or nothing asks for its settings. The window may
/// also follow a colon.
int main() {
  int count = 0;
  wchar_t** const words = CommandLineToArgvW(GetCommandLineW(), &count);
  const std::wstring flag = count > 1 ? words[1] : L"";
  const wint_t mode = flag.size() > 1 ? std::towlower(flag[1]) : L'c';
  const std::wstring window = flag.size() > 3 ? flag.substr(3) : count > 2 ? words[2] : L"0";
  if (mode == L's') return run_beside(L"screensaver", true);
  if (mode == L'p')
    return run_beside(
        L"screensaver --window-id " + std::to_wstring(std::wcstoull(window.c_str(), nullptr, 10)), true);
  if (mode != L'c' ||
      MessageBoxW(nullptr, kAboutSettings, L"Starfield screensaver", MB_YESNO | MB_ICONINFORMATION) != IDYES)
    return 0;
  return run_beside(L"", false);
}
