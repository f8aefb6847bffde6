"""The viewer follows the desktop's settings, and takes what is dropped on it."""
from pathlib import Path

import pytest
from harness import command, environment, scene_of, starfield, wait_for
from Xlib import X
from Xlib.display import Display
from Xlib.protocol.event import ClientMessage, SelectionNotify


@pytest.mark.parametrize("line, folder", [
    ('XDG_PICTURES_DIR="$HOME"', "."),
    (r'  XDG_PICTURES_DIR="$HOME/My \"best\" \$5"  # "moved"', 'My "best" $5')])
def test_screenshots_go_to_the_desktops_pictures_folder(launch, line, folder):
    Path(".config").mkdir()
    Path(".config/user-dirs.dirs").write_text(f'XDG_MUSIC_DIR="$HOME/Music"\n{line}\n')
    viewer = launch("fractal")
    viewer.do("key", "F12")
    viewer.quit()
    assert [path.parent for path in Path().rglob("*.png")] == [Path(folder)]


def test_the_panels_take_the_desktops_scale(launch, display):
    def set_resources(*words):
        command("xprop", "-root", *words, env=environment(DISPLAY=display))

    resources = "Xft.hinting:\t1\nXft.dpi:\t120\n"
    set_resources("-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", resources)
    try:
        viewer = launch("fractal")
    finally:
        set_resources("-remove", "RESOURCE_MANAGER")
    scaled = viewer.control("Roll a new seed").box
    viewer.press("Roll a new seed")
    scene = viewer.scene()
    assert scene["seed"] != "andromeda" and len(scene["layer"]) == 1
    viewer.quit()
    usual = launch("fractal").control("Roll a new seed").box
    assert scaled == pytest.approx([1.25 * side for side in usual], rel=0.08)


def drop_text(viewer, text):
    """Plays the source's part in the XDND protocol."""
    server = Display(viewer.env["DISPLAY"])
    atom = server.intern_atom
    source = server.screen().root.create_window(0, 0, 1, 1, 0, X.CopyFromParent)
    target = server.create_resource_object("window", int(viewer.window))
    source.set_selection_owner(atom("XdndSelection"), X.CurrentTime)
    for name, words in (("XdndEnter", [5 << 24, atom("text/plain"), 0, 0]),
                        ("XdndPosition", [0, 0, 0, atom("XdndActionCopy")]), ("XdndDrop", [0, 0, 0, 0])):
        data = (32, [source.id, *words])
        target.send_event(ClientMessage(window=target, client_type=atom(name), data=data))
    server.flush()
    asked = wait_for(lambda: server.pending_events() and (event := server.next_event()).type
                     == X.SelectionRequest and event)
    asked.requestor.change_property(asked.property, asked.target, 8, text.encode())
    answer = SelectionNotify(time=asked.time, requestor=asked.requestor, target=asked.target,
                             selection=asked.selection, property=asked.property)
    asked.requestor.send_event(answer)
    wait_for(lambda: server.pending_events() and server.next_event().type == X.ClientMessage
             and not server.pending_events())  # XdndFinished, which needs our window.
    server.close()


def test_a_scene_dropped_as_text_opens_whole_and_a_bad_one_gets_one_message(launch):
    viewer = launch("parallax")
    drop_text(viewer, starfield("scene", "fractal").stdout)
    assert viewer.scene() == scene_of("fractal")
    drop_text(viewer, 'seed = "half"\nzoon = 1\n')
    assert viewer.scene() == scene_of("fractal")
    assert viewer.log.read_text().count("starfield:") == 1 and "dropped text:2" in viewer.log.read_text()
