#include "storage/child_process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <optional>
#include <system_error>
#include <utility>

#include "tasks/forced_exit.hpp"

// POSIX leaves this for a program to declare, and macOS's headers do not.
extern "C" char** environ;

namespace sky {

struct ChildProcess::Native {
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> log{std::tmpfile(), &std::fclose};
  int input = -1;
  pid_t process = 0;
  std::optional<tasks::ExitCleanup> cleanup;
};

ChildProcess::ChildProcess(const std::vector<std::string>& arguments) : native_(std::make_unique<Native>()) {
  // A socket and not a pipe, because a write to one can be told not to raise SIGPIPE.
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0)
    throw std::system_error(errno, std::generic_category());
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    if (native_->log) posix_spawn_file_actions_adddup2(&actions, fileno(native_->log.get()), stream);
  }
  // In its own process group, the child does not receive Ctrl+C. If it did, it could stop early and still
  // report success.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  std::vector<std::string> words = arguments;  // The call wants them writable.
  std::vector<char*> pointers(arguments.size() + 1);
  for (size_t index = 0; index < arguments.size(); ++index) pointers[index] = words[index].data();
  const int error =
      posix_spawnp(&native_->process, pointers[0], &actions, &attributes, pointers.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[0]);
  if (error != 0) {
    close(ends[1]);
    throw std::system_error(error, std::generic_category());
  }
  native_->input = ends[1];
  native_->cleanup.emplace([process = native_->process] {
    kill(process, SIGKILL);
    waitpid(process, nullptr, 0);
  });
}

ChildProcess::~ChildProcess() {
  if (native_->process == 0) return;
  kill(native_->process, SIGKILL);
  finish();
}

bool ChildProcess::write(std::span<const uint8_t> bytes) const {
  while (!bytes.empty()) {
    const ssize_t sent = send(native_->input, bytes.data(), bytes.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return false;
    if (sent > 0) bytes = bytes.subspan(size_t(sent));
  }
  return true;
}

bool ChildProcess::finish() {
  close(std::exchange(native_->input, -1));
  int status = 0;
  while (waitpid(native_->process, &status, 0) < 0 && errno == EINTR) {
  }
  native_->cleanup.reset();
  native_->process = 0;
  return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

std::string ChildProcess::output() const {
  if (!native_->log) return {};
  std::rewind(native_->log.get());
  std::string text(kOutputBytes, '\0');
  text.resize(std::fread(text.data(), 1, text.size(), native_->log.get()));
  return text;
}

}  // namespace sky
