import os
import shutil
import subprocess
import zipfile

import pytest
from harness import ROOT, command, desktop, environment


class Windows:
    """A new Wine prefix, with nothing in it but what the zip holds."""

    def __init__(self, folder, display):
        self.display = display
        self.variables = {"WINEPREFIX": folder / "prefix", "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8",
                          "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe="}
        self.env = environment(DISPLAY=display, HOME=folder, **self.variables)
        (folder / "prefix").mkdir()
        # What stays running must not hold on to the pipes of a command.
        # The first program boots the prefix. If that were wineboot, it would start a second set of services,
        # and each later program might then wait ten seconds for the wrong one.
        for words in (["wineserver", "--persistent"], ["wine", "cmd", "/c", "exit"]):
            subprocess.run(words, env=self.env, check=True, stdout=subprocess.DEVNULL,
                           stderr=subprocess.DEVNULL)
        # Wine takes this folder for the network share \\nas\share.
        self.share = folder / "prefix/dosdevices/unc/nas/share"
        self.share.mkdir(parents=True)
        archive = next((ROOT / "build-windows").glob("*.zip"))
        zipfile.ZipFile(archive).extractall(folder / "Мои программы")
        self.folder = folder / "Мои программы" / archive.stem
        self.program = self.folder / "starfield.exe"
        users = folder / "prefix/drive_c/users"
        self.user = next(path for path in users.iterdir() if path.name != "Public")

    def starfield(self, *words, status=0, **more):
        return command("wine", self.program, *words, status=status, env=self.env | more)


@pytest.fixture(scope="session")
def windows(tmp_path_factory):
    with desktop() as display:
        system = Windows(tmp_path_factory.mktemp("windows"), display)
        yield system
        subprocess.run(["wineserver", "--kill"], env=system.env)


@pytest.fixture
def recorder(windows):
    shutil.copy(ROOT / "build-windows/recorder.exe", windows.folder / "ffmpeg.exe")
    yield
    os.remove(windows.folder / "ffmpeg.exe")
