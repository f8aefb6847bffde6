// A socket in Linux's abstract namespace, which only one process can hold, and which goes when that does.
#include <fmt/format.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <array>

#include "platform/live/desktop.hpp"
#include "world/error.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

/// Each user and each display has its own.
sockaddr_un line_address() {
  const auto variable = [](const char* name) {
    return std::string(std::getenv(name) != nullptr ? std::getenv(name) : "");
  };
  const std::string wayland = variable("WAYLAND_DISPLAY"), x11 = variable("DISPLAY");
  // ":0" and ":0.0" are one display.
  const std::string display =
      !wayland.empty() ? variable("XDG_RUNTIME_DIR") + wayland : x11.substr(0, x11.find('.', x11.rfind(':')));
  sockaddr_un address{AF_UNIX, {}};
  fmt::format_to_n(&address.sun_path[1], sizeof address.sun_path - 1, "starfield-desktop-{}-{:x}", getuid(),
                   hash_text(0, display));
  return address;
}

/// Such a socket has no permissions, so each side checks who the other is.
bool is_same_user(int socket) {
  ucred peer{};
  socklen_t size = sizeof peer;
  return getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0 && peer.uid == getuid();
}

bool has_input_within(int socket, int milliseconds) {
  pollfd waiting{socket, POLLIN, 0};
  return poll(&waiting, 1, milliseconds) > 0;
}

/// It is -1 if nothing listens.
int connected_socket() {
  const sockaddr_un address = line_address();
  const int own = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
  if (own < 0) return -1;
  if (connect(own, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0 && is_same_user(own))
    return own;
  close(own);
  return -1;
}

}  // namespace

WallpaperLine::WallpaperLine() {
  constexpr int kBacklog = 64;
  ask(Request::kStop);
  const sockaddr_un address = line_address();
  socket_ = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
  if (socket_ >= 0 && bind(socket_, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0 &&
      listen(socket_, kBacklog) == 0)
    return;
  if (socket_ >= 0) close(socket_);
  throw Failure("another live wallpaper is running on this desktop, and did not stop");
}

WallpaperLine::~WallpaperLine() {
  close(socket_);
  if (stopped_by_ >= 0) close(stopped_by_);
}

bool WallpaperLine::answer(const std::function<std::string()>& status) {
  constexpr int kPatienceMilliseconds = 200;
  for (int caller = 0; stopped_by_ < 0 && (caller = accept4(socket_, nullptr, nullptr, SOCK_CLOEXEC)) >= 0;) {
    Request request{};
    if (is_same_user(caller) && has_input_within(caller, kPatienceMilliseconds) &&
        read(caller, &request, 1) == 1) {
      if (request == Request::kStop) stopped_by_ = caller;
      const timeval patience{1, 0};
      setsockopt(caller, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
      const std::string words = request == Request::kStatus ? status() : "";
      send(caller, words.data(), words.size(), MSG_NOSIGNAL);
    }
    if (caller != stopped_by_) close(caller);
  }
  return stopped_by_ < 0;
}

bool WallpaperLine::is_running() {
  const int own = connected_socket();
  return own >= 0 && close(own) == 0;
}

std::optional<std::string> WallpaperLine::ask(Request request) {
  constexpr int kPatienceMilliseconds = 60'000;  // Its first frame may be compiling shaders.
  const int own = connected_socket();
  if (own < 0) return std::nullopt;
  send(own, &request, 1, MSG_NOSIGNAL);
  std::string words;
  std::array<char, 4096> block{};
  ssize_t count = 1;
  while (count > 0 && has_input_within(own, kPatienceMilliseconds)) {
    count = read(own, block.data(), block.size());
    words.append(block.data(), size_t(std::max<ssize_t>(count, 0)));
  }
  close(own);
  if (count > 0) throw Failure("the live wallpaper does not answer");
  return words;
}

}  // namespace sky
