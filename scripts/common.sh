# shellcheck shell=bash
# Shared by the other scripts. All that these functions print goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Debian's Emscripten and ESLint keep their modules here, where a Node.js from elsewhere does not look.
export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs

# With these, a build in a copy of the project finds the objects of this one in ccache.
export CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1

app_packages=(
  g++ cmake ninja-build pkg-config python3-glad fonts-inter fonts-font-awesome
  libboost-dev libcli11-dev libfmt-dev libglm-dev libhwy-dev libimgui-dev libopenexr-dev libpng-dev libsdl2-dev
  libdbus-1-dev libjpeg-dev liblcms2-dev libstb-dev libwebp-dev
  libtomlplusplus-dev libutf8proc-dev nlohmann-json3-dev zlib1g-dev libegl1 libgl1 libgl1-mesa-dri
  libwayland-dev wayland-protocols librust-wayland-protocols-dev # These two lines are for the live wallpaper.
  libxcb-dpms0-dev libxcb-randr0-dev libxcb-screensaver0-dev libxcb-shape0-dev
  libdecor-0-plugin-1-cairo # The title bar under Wayland.
)
test_build_packages=(libgtest-dev librapidcheck-dev libbenchmark-dev ccache)
# shellcheck disable=SC2034  # The scripts that source this file use it.
test_packages=(
  "${test_build_packages[@]}" python3-pytest python3-pytest-xdist python3-numpy python3-pil
  xvfb openbox xdotool xclip ffmpeg pngcheck openexr glslang-tools git dpkg-dev file desktop-file-utils
  x11-utils x11-xkb-utils python3-xlib dbus-daemon python3-dbus python3-gi
  imagemagick mesa-vulkan-drivers weston sway grim xscreensaver x11-xserver-utils libglib2.0-bin gsettings-desktop-schemas
  libnss-wrapper
)
# shellcheck disable=SC2034
{
  lint_packages=(clang-format clang-tidy libc++-dev shellcheck flake8 mypy eslint)
  windows_packages=(g++-mingw-w64-x86-64-posix make curl ca-certificates xz-utils)
  wine_packages=(wine wine64)
  web_packages=(emscripten python3 make curl ca-certificates xz-utils)
  browser_packages=(chromium chromium-driver python3-selenium firefox-esr gir1.2-webkit2-4.1)
  engine_packages=(love godot3 chromium)
}

# install PACKAGE...: installs the viewer's packages and these, if they are missing.
install() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu, so install the equivalents of: ${app_packages[*]} $*" >&2
    return
  fi
  [[ -n $(missing_packages "$@") ]] || return 0
  # apt refuses to run twice at once, so scripts that run side by side take turns.
  {
    flock 9
    install_missing "$@" 9<&-
  } 9<"$root/scripts/common.sh"
}

missing_packages() {
  local wanted=("${app_packages[@]}" "$@")
  comm -23 <(printf '%s\n' "${wanted[@]}" | sort -u) \
    <(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "${wanted[@]}" 2>/dev/null | sed -n 's/^installed //p' | sort -u)
}

install_missing() {
  local missing as_root=() options=()
  mapfile -t missing < <(missing_packages "$@")
  ((${#missing[@]})) || return 0
  echo "Installing: ${missing[*]}" >&2
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "There is no sudo; as root, run: apt-get install ${missing[*]}" >&2; exit 1; }
    as_root=(sudo)
  fi
  # A machine for CI is thrown away, so there dpkg need not wait for the disk after each file.
  [[ -z ${CI:-} ]] || options=(-o Dpkg::Options::=--force-unsafe-io)
  "${as_root[@]}" apt-get update -qq >&2 || echo "Going on with the package lists that are here." >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${options[@]}" "${missing[@]}" </dev/null >&2
}

# configure FOLDER [CMAKE_FLAG...]: a folder that already has a build keeps its generator and settings.
configure() {
  local folder=$root/$1 fresh=()
  shift
  if [[ ! -f $folder/build.ninja && ! -f $folder/Makefile ]]; then
    fresh=(-G Ninja -DCMAKE_BUILD_TYPE=Release -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
      "-DSTARFIELD_MERGE_MODULES=${STARFIELD_MERGE_MODULES:-ON}" "-DSTARFIELD_WERROR=${STARFIELD_WERROR:-OFF}")
    if [[ $folder == "$root/build" ]] && command -v ccache >/dev/null; then
      fresh+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
    fi
  elif (($# == 0)); then
    return
  fi
  cmake -S "$root" -B "$folder" --log-level=WARNING "${fresh[@]}" "$@" >&2
}

# build FOLDER [TARGET...]: prints nothing if all is up to date.
build() {
  local folder=$root/$1
  shift
  cmake --build "$folder" --parallel "$(($(nproc) + 1))" --target "${@:-all}" | sed -u '/^ninja: no work/d; /Re-checking glob/d' >&2
}

# build_sanitized: builds the program and its tests with AddressSanitizer and UBSan, in build-sanitize.
build_sanitized() {
  configure build-sanitize -DSTARFIELD_TESTS=ON -DSTARFIELD_SANITIZE=ON -DSTARFIELD_WERROR=OFF \
    "-DCMAKE_CXX_FLAGS_RELEASE=-O1 -g1" &&
    build build-sanitize starfield unit_tests gl_tests
}

# cross_configure windows|web COMPILER: builds the libraries for that system once, in ~/.cache/starfield, sets
# `prefix` to where they are, and configures the folder build-windows or build-web.
cross_configure() {
  local system=$1 recipe=$root/third_party cache=${XDG_CACHE_HOME:-$HOME/.cache}/starfield
  prefix=$cache/$system-$(cat "$recipe"/{build-dependencies.sh,sources.txt} "$recipe/$system"/* <("$2" --version) |
    sha256sum | cut -c 1-12)
  [[ -f $prefix/complete ]] || "$recipe/build-dependencies.sh" "$system" "$cache/downloads" "$prefix"

  # A build that was set up for other libraries remembers where they were.
  grep -qsF "=$prefix" "$root/build-$system/CMakeCache.txt" || rm -rf "$root/build-$system"
  CMAKE_TOOLCHAIN_FILE=$recipe/$system/toolchain.cmake configure "build-$system" "-DSTARFIELD_PREFIX=$prefix" \
    "-DSTARFIELD_IMGUI_SOURCE=$prefix/src/imgui" "-DSTARFIELD_LICENCES=$prefix/licences" \
    "-DSTARFIELD_WERROR=${STARFIELD_WERROR:-OFF}"
}

# add_licences PACKAGE...: adds those of Debian packages of which parts end up in a cross-built program.
add_licences() {
  local package
  for package in fonts-inter fonts-font-awesome python3-glad "$@"; do
    mkdir -p "$prefix/licences/$package"
    cp "/usr/share/doc/$package/copyright" "$prefix/licences/$package"
  done
  cp /usr/share/common-licenses/Apache-2.0 "$prefix/licences"
}
