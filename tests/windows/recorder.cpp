// Stands where ffmpeg.exe would. It writes its arguments, a line each, and then its input, to the file that
// its last argument names, so that a test can hand both to a real ffmpeg.
#include <fcntl.h>
#include <io.h>

#include <filesystem>
#include <fstream>
#include <iostream>

int wmain(int count, wchar_t** words) {
  if (_wgetenv(L"RECORDER_FAILS") != nullptr) {
    std::cerr << "no such encoder\n";
    return 1;
  }
  _setmode(_fileno(stdin), _O_BINARY);
  const std::wstring last = words[count - 1];
  std::ofstream file(std::filesystem::path(last.substr(last.find(L':') + 1)), std::ios::binary);
  for (int index = 1; index < count; ++index) {
    const std::u8string word = std::filesystem::path(words[index]).u8string();
    file << std::string(word.begin(), word.end()) << '\n';
  }
  file << '\n' << std::cin.rdbuf();
  return file ? 0 : 1;
}
