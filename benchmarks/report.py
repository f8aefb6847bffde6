"""Measures the figures of docs/performance.md. Run it through scripts/bench."""
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from harness import BUILD, PROGRAM, command, desktop, environment, pixels, starfield
from live_support import Wallpaper
from viewer import Viewer
from Xlib import X
from Xlib.display import Display
from Xlib.ext import xtest

BENCHMARKS = BUILD / "benchmarks/benchmarks"
ROUNDS = 3
GALAXY = "--x 0.491935 --y -0.623257 --zoom 1"
SLIDER = (1730, 296)
PLANET = "--x 0.590667729 --y -0.587980023 --zoom 11.4"
TEMPERATE = "cosmos --visit stars:5:-a:2/2"
CORE = "--at black_holes:4:-ai:-1u --closer -1"


def baseline(name: str) -> float:
    report = command(BENCHMARKS, f"--benchmark_filter=baseline/{name}", "--benchmark_format=json").stdout
    return float(json.loads(report)["benchmarks"][0]["real_time"])


def bench(scene: str, motion: str, *words: object) -> Any:
    return json.loads(starfield("bench", *scene.split(), "--motion", motion, "--json", *words).stdout)


def last_psnr() -> float:
    starfield("render", "moving.png", "-o", "settled.png")
    error = np.mean((pixels(Path("moving.png")) - pixels(Path("settled.png"))) ** 2)
    return float(10 * np.log10(255 ** 2 / max(error, 1e-5)))


def frames() -> None:
    """Each figure is the median of a few rounds, each with its own baseline just before it."""
    print("| scene | motion | mean ms | baseline ms | cost / baseline | p99 / median "
          "| zoom 1000 / zoom 0 | PSNR dB |\n" + "|---" * 8 + "|")
    for scene, against in (("default", "copy"), ("voyage", "copy"), (f"voyage {GALAXY}", "copy"),
                           (f"voyage {PLANET}", "copy"), ("classic", "space_scene"), ("star-nest", "nest")):
        for motion in ("pan", "zoom"):
            rows = []
            for _ in range(ROUNDS):
                theirs = baseline(against)
                ours = bench(scene, motion, "--last-frame", "moving.png")
                rows.append((ours["mean_ms"], theirs, ours["mean_ms"] / theirs,
                             ours["p99_ms"] / ours["median_ms"]))
            deep = bench(scene, motion, "--zoom", 1000)["mean_ms"] / ours["mean_ms"]
            print("| `{}` | {} | {:.1f} | {:.1f} | {:.3g} | {:.2f} | {:.2f} | {:.0f} |".format(
                scene, motion, *map(statistics.median, zip(*rows)), deep, last_psnr()), flush=True)


def journeys() -> None:
    time_journeys(("cosmos", "flight"), ("home-world", "watch"), ("event-horizon", "pan"), ("voyage", "zoom"),
                  (f"voyage {PLANET}", "zoom"), ("veil --frames 40", "zoom"),
                  ("supernova --frames 40", "zoom"), (f"cosmos {CORE} --frames 60", "zoom"))


def odyssey() -> None:
    """Three minutes of its autopilot hold a flight, moves in orbit and a landing."""
    time_journeys(("odyssey --frames 10800", "flight"), ("odyssey", "pan"), ("odyssey", "zoom"),
                  ("odyssey --zoom -19", "zoom"))
    subprocess.run([BENCHMARKS, "--benchmark_filter=^find"], check=True)


def orbits() -> None:
    time_journeys((TEMPERATE, "pan"), (f"{TEMPERATE} --closer 3 --set camera.pitch=-40", "pan"),
                  ("cosmos --visit stars:2:-2:0/2", "pan"), ("cosmos --visit stars:4:-5:1", "pan"),
                  ("cosmos --visit stars:2:-2:0/8/1", "pan"))


def landings() -> None:
    time_journeys(*((scene, motion) for scene in ("fjord", "ice-moon") for motion in ("look", "descent")))
    for scene in ("fjord", "ring-light", "ice-moon", "mesa"):
        for _ in range(2):  # The first fills the shader cache.
            start = time.monotonic()
            starfield("render", scene, "-o", "settled.png")
        print(f"{scene} at 1080p: {time.monotonic() - start:.1f} s", flush=True)


def time_journeys(*scenes_and_motions: tuple[str, str]) -> None:
    """Each starts with an empty shader cache, and the copy is timed before and after it."""
    print("| work | mean ms | worst ms | copy ms | mean, in copies | worst | PSNR dB |\n" + "|---" * 7 + "|")
    for scene, motion in scenes_and_motions:
        before = baseline("copy")
        cold = environment(MESA_SHADER_CACHE_DIR=tempfile.mkdtemp(dir="."))
        ours = json.loads(starfield("bench", *scene.split(), "--motion", motion, "--json",
                                    "--last-frame", "moving.png", env=cold).stdout)
        copy = (before + baseline("copy")) / 2
        mean, worst = ours["mean_ms"], ours["max_ms"]
        print(f"| `{scene}`, {motion} | {mean:.1f} | {worst:.0f} | {copy:.1f} | {mean / copy:.1f} "
              f"| {worst / copy:.1f} | {last_psnr():.1f} |", flush=True)


def answers() -> None:
    subprocess.run([BENCHMARKS, "--benchmark_filter=^answer"], check=True)
    for name in ("temperate", "banded-giant"):
        start = time.monotonic()
        starfield("sprite", "--class", name, "--size", "256x256", "--frames", 64, "-o", "sheet.png")
        print(f"a sheet of {name}: {time.monotonic() - start:.1f} s", flush=True)


def presets() -> None:
    for preset in starfield("presets").stdout.split():
        copy = baseline("copy")
        costs = [bench(preset, motion, "--frames", 40, "--last-frame", "moving.png")["mean_ms"] / copy
                 for motion in ("pan", "zoom")]
        print(f"{preset}: {costs[0]:.2f} copies to pan, {costs[1]:.2f} to zoom, {last_psnr():.0f} dB",
              flush=True)


def depths() -> None:
    """The home galaxy and galaxies at other depths, each measured at the same stages of a dive."""
    def nearest(family: str, *words: object) -> Any:
        listed = starfield("sights", "cosmos", *words, "--family", family, "--count", 1, "--json").stdout
        return json.loads(listed)[0]["address"]

    print("| galaxy | motion | group, ms | galaxy | among its stars | planet |\n" + "|---" * 6 + "|")
    for place in ("--zoom 0", "--x 1e300", "--zoom -2000", "--zoom 2000"):
        galaxy = nearest("galaxy", *place.split())
        planet = nearest("planet", "--at", galaxy, "--closer", 10)
        stages = [(galaxy, -4), (galaxy, 0), (planet, -11), (planet, -1)]
        for motion in ("pan", "zoom"):
            costs = [bench("cosmos", motion, "--at", address, "--closer", closer, "--frames", 60)["mean_ms"]
                     for address, closer in stages]
            print(f"| near `{place}` | {motion} |", *(f"{cost:.1f} |" for cost in costs), flush=True)


def gpu() -> None:
    print(f"a copy takes {baseline('copy'):.1f} ms", flush=True)
    subprocess.run([BENCHMARKS, "--benchmark_filter=gpu_path"], check=True)


def frames_a_second(running: Viewer, server: Any, gesture: Callable[[int], object]) -> float:
    """Makes the gesture's next step a hundred times a second, and counts frames after the first second."""
    for step in range(500):
        if step == 100:
            before, start = running.log.stat().st_size, time.monotonic()
        gesture(step)
        server.flush()
        time.sleep(0.01)
    return (running.log.stat().st_size - before) / (time.monotonic() - start)


def window() -> None:
    with desktop("1920x1080") as display:
        server = Display(display)
        running = Viewer(display, Path.cwd(), "default", LD_PRELOAD=BUILD / "benchmarks/libcount_swaps.so")
        running.do("key", "F11", "sleep", 3)

        def drag(x: int, y: int, reach: int) -> float:
            running.do("mousemove", x, y, "sleep", 0.3, "mousedown", 1, "sleep", 0.3)
            rate = frames_a_second(running, server, lambda step: xtest.fake_input(
                server, X.MotionNotify, x=x + reach * abs(step % 100 - 50) // 50, y=y))
            running.do("mouseup", 1, "sleep", 1)
            return rate

        print(f"dragging the sky: {drag(500, 500, 300):.1f} frames a second")
        running.do("keydown", "equal")
        print(f"zooming: {frames_a_second(running, server, lambda _: None):.1f}")
        running.do("keyup", "equal", "sleep", 1)
        before = running.layer("nebula")
        print(f"dragging a nebula's slider: {drag(*SLIDER, 50):.1f}")
        assert running.layer("nebula") != before, "the slider has moved from where it was looked for"
        running.process.terminate()


def films() -> None:
    for motion in ("--pan 0.1,0", "--zoom-rate 0.5", "--zoom-rate 0.5 --draft"):
        copy, start = baseline("copy"), time.monotonic()
        starfield("animate", *motion.split(), "--frames", 40, "-o", "film.mp4")
        each = (time.monotonic() - start) * 1000 / 40
        print(f"{motion}: {each:.0f} ms a frame, or {each / copy:.1f} copies", flush=True)


def autopilot_films() -> None:
    """The first 40 seconds of each flight."""
    for scene in ("voyage", "cosmos"):
        before, start = baseline("copy"), time.monotonic()
        subprocess.run([PROGRAM, "animate", scene, "--autopilot", "--frames", "1200", "-o", "film.mp4"],
                       env=environment(), stderr=subprocess.DEVNULL, check=True)
        each = (time.monotonic() - start) * 1000 / 1200
        copy = (before + baseline("copy")) / 2
        print(f"{scene}: {each:.0f} ms a frame, or {each / copy:.1f} copies", flush=True)


def generators() -> None:
    subprocess.run([BENCHMARKS, "--benchmark_filter=^generator|^map"], check=True)


def exports() -> None:
    for size in ("1920x1080", "3840x2160", "7680x4320", "16384x16384"):
        start = time.monotonic()
        process = subprocess.Popen([PROGRAM, "render", "--size", size, "-o", "large.png"], env=environment(),
                                   stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        assert status == 0
        print(f"{size}: {time.monotonic() - start:.1f} s, peak {usage.ru_maxrss / 1024:.0f} MB")


def skyboxes() -> None:
    def seconds(*words: object) -> float:
        start = time.monotonic()
        starfield("render", *words, "--size", "4096x2048", "-o", "large.png")
        return time.monotonic() - start

    for scene in ("default", "voyage", "classic", "star-nest", "galactic-band", "deep-field"):
        flat, whole = (min(seconds(scene, "--projection", kind) for _ in range(2))
                       for kind in ("flat", "panorama"))
        print(f"{scene}: flat {flat:.1f} s, panorama {whole:.1f} s, {whole / flat:.2f} times", flush=True)


def resident_mb(running: Viewer | Wallpaper) -> int:
    pages = int(Path(f"/proc/{running.process.pid}/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGESIZE") >> 20


def cpu_seconds(running: Viewer | Wallpaper) -> float:
    fields = Path(f"/proc/{running.process.pid}/stat").read_text().split()
    return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")


def core_share(running: Viewer | Wallpaper) -> str:
    time.sleep(4)
    before = cpu_seconds(running)
    time.sleep(10)
    return f"{(cpu_seconds(running) - before) * 10:.1f}% of a core"


def first_picture(display: str) -> float:
    """Watches the screen through the file in which Xvfb keeps it."""
    screen = np.memmap("Xvfb_screen0", mode="r")[1 << 16::4001]
    start = time.monotonic()
    with subprocess.Popen([PROGRAM], env=environment(DISPLAY=display, HOME=Path.cwd())) as process:
        while len(np.unique(screen)) < 100:
            time.sleep(0.01)
        seconds = time.monotonic() - start
        process.terminate()
    time.sleep(1)
    return seconds


def viewer() -> None:
    with desktop("1920x1080", "-fbdir", ".") as display:
        print(f"first picture, with an empty shader cache: {first_picture(display):.2f} s")
        print(f"first picture, on later launches: {first_picture(display):.2f} s")
        running = Viewer(display, Path.cwd())
        print("at rest:", core_share(running))
        running.do("key", "space", "sleep", 1, "windowminimize", running.window)
        print("minimised while drifting:", core_share(running))
        running.process.terminate()
        for cap in (5, 10, 20):
            running = Viewer(display, Path.cwd(), "default", "--drift", "--max-fps", cap, "--size", "960x540")
            print(f"drifting at {cap} frames a second:", core_share(running))
            running.process.terminate()


def flight() -> None:
    with desktop("1920x1080") as display:
        running = Viewer(display, Path.cwd(), "--autopilot", "--fullscreen",
                         LD_PRELOAD=BUILD / "benchmarks/libcount_swaps.so")
        for minute in range(1, 11):
            before = running.log.stat().st_size
            time.sleep(60)
            print(f"{(running.log.stat().st_size - before) / 60:.0f} frames a second;", end=" ")
            print(f"after {minute} min of flight: {resident_mb(running)} MB", flush=True)
        running.process.terminate()


def wallpaper() -> None:
    with desktop("1920x1080") as display:
        for motion in ("--drift", "--autopilot"):
            running = Wallpaper(environment(DISPLAY=display, HOME=Path.cwd()), motion)
            for minute in range(1, 6):
                before, frames_before = cpu_seconds(running), running.frames()
                time.sleep(60)
                print(f"{motion}, minute {minute}: {(cpu_seconds(running) - before) / 60:.1%} of a core, "
                      f"{running.frames() - frames_before} frames, {resident_mb(running)} MB", flush=True)
            with closing(Display(display)) as server:
                server.screen().root.create_window(0, 0, 1920, 1080, 0, 24, override_redirect=True).map()
                server.sync()
                print("covered:", core_share(running))
            running.stop()


if __name__ == "__main__":
    parts = {part.__name__: part for part in (frames, journeys, odyssey, orbits, landings, answers, presets,
                                              depths, gpu, window, films, autopilot_films, generators,
                                              exports, skyboxes, viewer, flight, wallpaper)}
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for wanted in sys.argv[1:] or parts:
            parts[wanted]()
