"""Files as they come back from other programs, and places that are awkward to write to."""
import json
import os
import resource
import shutil
import struct
import tempfile
import zlib
from pathlib import Path

import numpy as np
import pytest
from harness import PROGRAM, command, environment, pixels, scene_of, starfield
from PIL import Image, PngImagePlugin

TINY = ("--size", "64x36")


@pytest.mark.parametrize("line", ["\u00a0", "\u00a0# a = b"])
def test_a_huge_file_of_no_break_spaces_does_not_hang(line):
    Path("big.toml").write_text('seed = "found"\n' + f"{line}\n" * (8_000_000 // (len(line) + 2)))
    done = starfield("scene", "big.toml", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (20, 20)))
    assert 'seed = "found"' in done.stdout
