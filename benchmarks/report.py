"""Measures the figures of docs/performance.md. Run it through scripts/bench."""
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from harness import BUILD, PROGRAM, Viewer, command, desktop, environment, pixels, starfield

BENCHMARKS = BUILD / "benchmarks/benchmarks"
ROUNDS = 3


def baseline(name: str) -> float:
    report = command(BENCHMARKS, f"--benchmark_filter=baseline/{name}", "--benchmark_format=json").stdout
    return float(json.loads(report)["benchmarks"][0]["real_time"])


def bench(*words: object) -> Any:
    return json.loads(starfield("bench", *words, "--json").stdout)


def frames() -> None:
    """Each figure is the median of a few rounds, each with its own baseline just before it."""
    print("| preset | motion | mean ms | baseline ms | cost / baseline | p99 / median "
          "| zoom 1000 / zoom 0 | PSNR dB |\n" + "|---" * 8 + "|")
    for preset, against in (("classic", "space_scene"), ("star-nest", "nest"), ("default", "copy")):
        for motion in ("pan", "zoom"):
            rows = []
            for _ in range(ROUNDS):
                theirs = baseline(against)
                ours = bench(preset, "--motion", motion, "--last-frame", "moving.png")
                deep = bench(preset, "--motion", motion, "--zoom", 1000)
                rows.append((ours["mean_ms"], theirs, ours["mean_ms"] / theirs,
                             ours["p99_ms"] / ours["median_ms"], deep["mean_ms"] / ours["mean_ms"]))
            starfield("render", "moving.png", "-o", "settled.png")
            error = np.mean((pixels(Path("moving.png")) - pixels(Path("settled.png"))) ** 2)
            print("| `{}` | {} | {:.1f} | {:.1f} | {:.3g} | {:.2f} | {:.2f} | {:.0f} |".format(
                preset, motion, *map(statistics.median, zip(*rows)), 10 * np.log10(255 ** 2 / error)))


def generators() -> None:
    subprocess.run([BENCHMARKS, "--benchmark_filter=generator|map"], check=True)


def exports() -> None:
    for size in ("1920x1080", "3840x2160", "7680x4320", "16384x16384"):
        start = time.monotonic()
        process = subprocess.Popen([PROGRAM, "render", "--size", size, "-o", "large.png"], env=environment(),
                                   stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        assert status == 0
        print(f"{size}: {time.monotonic() - start:.1f} s, peak {usage.ru_maxrss / 1024:.0f} MB")


def cpu_seconds(running: Viewer) -> float:
    fields = Path(f"/proc/{running.process.pid}/stat").read_text().split()
    return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")


def core_share(running: Viewer) -> str:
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


def flight() -> None:
    with desktop("1920x1080") as display:
        running = Viewer(display, Path.cwd())
        running.do("key", "F11", "space")
        for minute in range(1, 11):
            time.sleep(60)
            pages = int(Path(f"/proc/{running.process.pid}/statm").read_text().split()[1])
            print(f"after {minute} min of flight: {pages * os.sysconf('SC_PAGESIZE') >> 20} MB", flush=True)
        running.quit()


if __name__ == "__main__":
    parts = {part.__name__: part for part in (frames, generators, exports, viewer, flight)}
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for wanted in sys.argv[1:] or parts:
            parts[wanted]()
