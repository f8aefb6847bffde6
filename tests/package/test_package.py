"""What is shipped works with nothing else beside it."""
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from harness import BUILD, ROOT, command, desktop, environment, pixels, scene_of, starfield, wait_for
from live_support import running


def build_and_fly(*flags):
    command("cmake", "-S", ROOT / "examples/ship", "-B", "game", "-G", "Ninja", *flags)
    command("cmake", "--build", "game")
    starfield("render", "emission", "--size", "16x9", "-o", "scene.png")
    report = command("game/ship", "scene.png", 10, env=environment(SDL_VIDEODRIVER="offscreen")).stdout
    assert report.startswith("x = 0.05,")
    frame = pixels("ship.bmp")

    def gap(x):
        starfield("render", "emission", "--x", x, "--size", "960x540", "-o", "sky.png")
        return abs(frame - pixels("sky.png")).mean()
    # A moving frame has coarser gas than a still, but is far nearer its own place than the start.
    assert gap(0.05) < gap(0) / 3
    assert list(frame[268, 485]) == [102, 255, 153]


def test_a_game_builds_against_the_installed_package(tmp_path):
    command("cmake", "--install", BUILD, "--prefix", "prefix")
    build_and_fly(f"-DCMAKE_PREFIX_PATH={tmp_path / 'prefix'}")
    core = command("ldd", next(Path("prefix").rglob("libstarfield_core.so"))).stdout
    assert not any(name in core for name in ("libGL", "libEGL", "SDL"))


SUDO = """#!/bin/sh
# The same commands, kept from changing this system.
case $1 in
  apt) exec "$@" --simulate ;;
  ldconfig) exec /sbin/ldconfig -n "$DESTDIR/usr/local/lib" ;;
  *) exec "$@" ;;
esac
"""


def test_the_manuals_install_commands_work_after_the_first_run(tmp_path):
    shutil.copytree(ROOT, "new", ignore=shutil.ignore_patterns("build*", ".git"))
    command("scripts/run", "--version", cwd="new")
    Path("sudo").write_text(SUDO)
    Path("sudo").chmod(0o755)
    path = f"{tmp_path}:{os.environ['PATH']}"
    install, package = re.findall(r"^    (.*sudo .*)", (ROOT / "docs/install.md").read_text(), re.M)
    command("bash", "-c", install, cwd="new", env=environment(PATH=path, DESTDIR=tmp_path / "system"))
    assert Path("system/usr/local/lib/libstarfield_render.so").exists()
    assert "default" in command("system/usr/local/bin/starfield", "presets").stdout
    assert "Inst starfield" in command("bash", "-c", package, cwd="new", env=environment(PATH=path)).stdout


def test_a_game_builds_through_fetchcontent_without_the_viewer(tmp_path):
    shutil.copytree(ROOT, "copy", ignore=shutil.ignore_patterns("build*", ".git", "docs", "tests"))
    for words in ("init -b main", "add .", "-c user.name=test -c user.email= commit -m copy"):
        command("git", "-C", "copy", *words.split())
    build_and_fly(f"-DSTARFIELD_GIT=file://{tmp_path / 'copy'}", "-DCMAKE_UNITY_BUILD=ON",
                  "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0", "-DSTARFIELD_MERGE_MODULES=ON")
    assert {path.name for path in Path("game").rglob("libsky_*.a")} == {"libsky_core.a", "libsky_render.a"}


@pytest.fixture
def public_folder():
    with tempfile.TemporaryDirectory() as name:
        os.chmod(name, 0o777)
        yield Path(name)


def test_the_debian_package_works_for_an_ordinary_user(public_folder):
    command("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", ".")
    package = next(Path().glob("starfield_*.deb"))
    depends = command("dpkg-deb", "--field", package, "Depends").stdout
    assert all(name in depends for name in ("libsdl2", "libpng", "libopenexr", "libegl1", "libgl1-mesa-dri"))
    command("dpkg-deb", "--extract", package, public_folder / "root")
    usr = public_folder / "root/usr"
    command("desktop-file-validate", usr / "share/applications/starfield.desktop")
    for name in ("man/man1/starfield.1", "bash-completion/completions/starfield",
                 "icons/hicolor/scalable/apps/starfield.svg"):
        assert (usr / "share" / name).exists()
    assert bytes(ROOT) not in (usr / "bin/starfield").read_bytes()

    nobody = {"user": 65534, "group": 65534} if os.geteuid() == 0 else {}
    command(usr / "bin/starfield", "render", "sunrise", "--size", "64x36", "-o", "sky.png", cwd=public_folder,
            env=environment(HOME=public_folder), **nobody)
    assert scene_of(public_folder / "sky.png") == scene_of("sunrise")
    check_screensaver(usr, public_folder, nobody)


def check_screensaver(usr, home, user):
    def shows_the_chosen_sky():
        subprocess.run(["xscreensaver-command", "--activate"], env=env, capture_output=True)
        command("import", "-window", "root", "screen.png", env=env)
        return abs(pixels("screen.png") - pixels("wanted.png")).mean() < 6

    assert (usr / "share/xscreensaver/config/starfield-screensaver.xml").exists()
    starfield("render", "sunrise", "--size", "320x180", "-o", "wanted.png")
    (home / ".config/starfield").mkdir(parents=True)
    (home / ".config/starfield/screensaver.toml").write_text(starfield("scene", "sunrise").stdout)
    with desktop("320x180", "-ac") as display:
        env = environment(DISPLAY=display, HOME=home, PATH=f"{usr}/bin:/usr/bin:/bin")
        # XScreenSaver reads its settings from the home folder of its user, whatever HOME says.
        (home / "passwd").write_text(f"user:x:{user.get('user', os.getuid())}:0::{home}:/bin/sh\n")
        env |= {"LD_PRELOAD": "libnss_wrapper.so", "NSS_WRAPPER_PASSWD": str(home / "passwd"),
                "NSS_WRAPPER_GROUP": "/etc/group", "MESA_SHADER_CACHE_DIR": str(home / "shaders")}
        command(usr / "bin/starfield", "screensaver", "--register", cwd=home, env=env, **user)
        with open(home / ".xscreensaver", "a") as settings:
            settings.write("mode: one\nselected: 0\nfade: False\n")
        with running("xscreensaver", "--no-splash", cwd=home, env=env, **user):
            wait_for(shows_the_chosen_sky, pause=0.3)
