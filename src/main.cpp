// The edge of the program: here, and in the viewer's notices, errors become words.
#include <cstdio>

#include "cli/commands.hpp"
#include "platform/process.hpp"
#include "world/error.hpp"

int main(int count, char** words) {
  sky::survive_file_size_limits();
  const auto report = [](const char* message, int status) {
    std::fprintf(stderr, "starfield: %s\n", message);
    return status;
  };
  try {
    if (const auto arguments = sky::parse_arguments(count, words)) sky::run_command(*arguments);
    return 0;
  } catch (const sky::InputError& error) {
    return report(error.what(), 2);
  } catch (const std::bad_alloc&) {
    return report("there is not enough memory", 1);
  } catch (const std::exception& error) {
    return report(error.what(), 1);
  }
}
