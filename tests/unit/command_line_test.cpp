// The answers follow Microsoft's rules for splitting a C program's command line.
#include "storage/command_line.hpp"

#include <gtest/gtest.h>

#include <vector>

namespace sky {
namespace {

std::string line_of(const std::vector<std::string>& arguments) { return windows_command_line(arguments); }

TEST(WindowsCommandLine, KeepsSpacesAndEmptyArguments) {
  EXPECT_EQ(line_of({"ffmpeg", "", "my film.mp4"}), R"("ffmpeg" "" "my film.mp4")");
}

TEST(WindowsCommandLine, DoublesBackslashesOnlyBeforeAQuote) {
  EXPECT_EQ(line_of({R"(\\server\films\a.mp4)"}), R"("\\server\films\a.mp4")");
  EXPECT_EQ(line_of({R"(C:\my films\)"}), R"("C:\my films\\")");
  EXPECT_EQ(line_of({R"(a"b)", R"(a\"b)"}), R"("a\"b" "a\\\"b")");
}

}  // namespace
}  // namespace sky
