"""Ctrl+C ends a command even in the middle of a step that cannot be interrupted."""
import os
import signal
import subprocess
from pathlib import Path

import pytest
from harness import PROGRAM, environment, wait_for

# It answers questions, but as an encoder it never reads, so the export waits for it for ever.
STUCK_FFMPEG = """#!/bin/sh
case "$*" in *rawvideo*) echo $$ > "$0.pid"; exec sleep 900;; esac
PATH=${PATH#*:} exec ffmpeg "$@"
"""


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM])
def test_a_step_that_never_ends_is_stopped_and_leaves_nothing(how):
    encoder = Path("bin/ffmpeg").resolve()
    encoder.parent.mkdir()
    encoder.write_text(STUCK_FFMPEG)
    encoder.chmod(0o755)
    Path("out").mkdir()
    words = [PROGRAM, "animate", "fractal", "--size", "640x360", "-o", "out/a.mp4"]
    with subprocess.Popen(words, env=environment(PATH=f"{encoder.parent}:{os.environ['PATH']}"),
                          stderr=subprocess.PIPE, text=True) as process:
        try:
            wait_for(lambda: "%" in process.stderr.readline())
            process.send_signal(how)
            assert process.wait(60) == 1
        finally:
            process.kill()
        assert "out/a.mp4: cancelled" in process.stderr.read()
    assert not list(Path("out").iterdir())
    assert not Path("/proc", Path("bin/ffmpeg.pid").read_text().strip()).exists()
