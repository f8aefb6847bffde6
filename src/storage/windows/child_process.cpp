#include "storage/child_process.hpp"

#include <optional>
#include <random>

#include "formats/paths.hpp"
#include "storage/command_line.hpp"
#include "storage/windows/win32.hpp"
#include "tasks/forced_exit.hpp"

namespace sky {
namespace {

constexpr DWORD kLongestPath = 32'768;

void require(bool succeeded) {
  if (!succeeded) throw std::system_error(last_windows_error());
}

/// Looks for a program beside starfield.exe, and then on the PATH. It skips the current folder, which may
/// hold untrusted files, and batch files, which would need a shell.
Path find_program(const std::string& name) {
  std::wstring own(kLongestPath, L'\0');
  own.resize(GetModuleFileNameW(nullptr, own.data(), kLongestPath));
  const wchar_t* listed = _wgetenv(L"PATH");
  const std::wstring folders =
      Path(own).parent_path().wstring() + L";" + (listed != nullptr ? listed : L"") + L";";
  for (size_t start = 0, end = 0; start < folders.size(); start = end + 1) {
    end = folders.find(L';', start);
    std::wstring folder = folders.substr(start, end - start);
    std::erase(folder, L'"');
    Path program = Path(folder) / to_path(name + ".exe");
    const bool absolute = program.is_absolute() || is_network_path(program);
    if (std::error_code ignored; absolute && std::filesystem::is_regular_file(program, ignored))
      return program;
  }
  throw std::system_error(std::make_error_code(std::errc::no_such_file_or_directory));
}

OwnedHandle open_log(SECURITY_ATTRIBUTES* inherited) {
  const Path path = std::filesystem::temp_directory_path() /
                    ("starfield-" + std::to_string(std::random_device()()) + ".log");
  return owned(CreateFileW(path.c_str(), GENERIC_READ | GENERIC_WRITE, 0, inherited, CREATE_NEW,
                           FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, nullptr));
}

}  // namespace

struct ChildProcess::Native {
  OwnedHandle log, input, process;
  std::optional<tasks::ExitCleanup> cleanup;
};

ChildProcess::ChildProcess(const std::vector<std::string>& arguments) : native_(std::make_unique<Native>()) {
  constexpr DWORD kPipeBytes = 1 << 20;
  const Path program = find_program(arguments.front());
  SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
  native_->log = open_log(&inherited);
  HANDLE reading = nullptr;
  HANDLE writing = nullptr;
  require(CreatePipe(&reading, &writing, nullptr, kPipeBytes) != 0);
  const OwnedHandle its_end(reading);
  native_->input.reset(writing);
  require(SetHandleInformation(reading, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) != 0);

  STARTUPINFOW startup{};
  startup.cb = sizeof startup;
  startup.dwFlags = STARTF_USESTDHANDLES;
  startup.hStdInput = reading;
  startup.hStdOutput = startup.hStdError = native_->log.get();
  std::wstring line = to_path(windows_command_line(arguments)).wstring();
  PROCESS_INFORMATION started{};
  // Without a console, the child shows no window and does not receive Ctrl+C. If it did, it could stop early
  // and still report success.
  require(CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, TRUE, CREATE_NO_WINDOW, nullptr,
                         nullptr, &startup, &started) != 0);
  CloseHandle(started.hThread);
  native_->process.reset(started.hProcess);
  native_->cleanup.emplace([process = started.hProcess] {
    TerminateProcess(process, 1);
    WaitForSingleObject(process, INFINITE);
  });
}

ChildProcess::~ChildProcess() {
  if (!native_->input) return;
  TerminateProcess(native_->process.get(), 1);
  finish();
}

bool ChildProcess::write(std::span<const uint8_t> bytes) const {
  constexpr size_t kMostAtOnce = 1 << 20;
  for (DWORD sent = 0; !bytes.empty(); bytes = bytes.subspan(sent)) {
    if (WriteFile(native_->input.get(), bytes.data(), DWORD(std::min(bytes.size(), kMostAtOnce)), &sent,
                  nullptr) == 0)
      return false;
  }
  return true;
}

bool ChildProcess::finish() {
  native_->input.reset();
  WaitForSingleObject(native_->process.get(), INFINITE);
  DWORD status = 1;
  GetExitCodeProcess(native_->process.get(), &status);
  return status == 0;
}

std::string ChildProcess::output() const {
  std::string text(kOutputBytes, '\0');
  DWORD length = 0;
  SetFilePointer(native_->log.get(), 0, nullptr, FILE_BEGIN);
  ReadFile(native_->log.get(), text.data(), DWORD(text.size()), &length, nullptr);
  text.resize(length);
  return text;
}

}  // namespace sky
