"""Work and bookmarks outlast Back, a reload, a second tab and trouble with the browser's storage."""
import numpy as np
import pytest
from harness import scene_of, starfield, wait_for
from PIL import Image

STORED = """
    const request = (call) => new Promise((resolve) => call.onsuccess = () => resolve(call.result));
    if ((await indexedDB.databases()).length === 0) return [];
    const database = await request(indexedDB.open("starfield"));
    const files = await request(database.transaction("files").objectStore("files").getAll());
    database.close();
    return files.filter((file) => file.path.includes(arguments[0]))
      .map((file) => new TextDecoder().decode(file.bytes.slice(0, 2000)));"""
WATCH_DATABASES = """
    const {transaction} = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...words) {
      if (words[1] === "readwrite") window.database = this;
      if (words[1] === "readwrite" && window.isFull) throw new DOMException("", "QuotaExceededError");
      return transaction.apply(this, words);
    };"""


def stored(page, name):
    """The start of each file in the browser's database that has this in its path."""
    return page.run(f"return (async () => {{{STORED}}})()", name)


def start(page, scene="fractal"):
    page.open(scene)
    page.settle()


def new_seed(page):
    """Makes unsaved work, and gives the line by which its recovery copy is known."""
    before = page.scene()["seed"]
    page.keys("r")
    wait_for(lambda: page.scene()["seed"] != before)
    return f'seed = "{page.scene()["seed"]}"'


def is_stored(page, line):
    return any(line in text for text in stored(page, "recovery-"))


def test_bookmarks_outlast_back_and_a_friends_link_and_stay_out_of_links(page):
    start(page)
    page.drag((300, 300), (200, 300))
    page.keys("b")
    page.press("Places")
    assert page.says("Place 1") and "bookmark" not in page.scene()
    page.key("k", ord("K"), control=True)
    assert "bookmark" not in scene_of(wait_for(lambda: page.run("return navigator.clipboard.readText()")))
    page.driver.back()
    wait_for(lambda: page.scene() == scene_of("fractal"))
    assert page.says("Place 1")

    start(page, starfield("link", "fractal", "--zoom", 5, "--set", "fractal_stars.gain=3").stdout.strip())
    page.press("Places")
    assert page.says("Place 1")


def test_the_bookmarks_in_an_address_of_release_1_2_are_kept(page):
    with open("sky.toml", "w") as file:
        file.write(starfield("scene", "fractal").stdout + '[[bookmark]]\nname = "From before"\nzoom = 3\n')
    start(page, starfield("link", "sky.toml").stdout.strip())
    wait_for(lambda: stored(page, "bookmarks/"))
    start(page)
    page.press("Places")
    assert page.says("From before")


def test_a_scene_too_long_for_an_address_comes_back_as_the_one_unsaved_work(page):
    Image.fromarray(np.random.default_rng(1).integers(0, 256, (1000, 1000, 3), dtype="uint8")).save("big.png")
    start(page)
    page.drop("big.png")
    wait_for(lambda: "#stored-" in page.driver.current_url)
    for _ in range(2):
        page.driver.refresh()
        page.settle()
        assert page.says("big") and page.driver.title.startswith("*")
    wait_for(lambda: [text[:10] for text in stored(page, "recovery-")] == ["# unsaved:"])

    page.run("location.hash = location.hash.replace(/stored-.{8}/, 'stored-00000000')")
    wait_for(lambda: page.text)
    assert "this browser has no copy" in page.text
    page.run("document.querySelector('#message button').click()")


def test_reloading_piles_up_no_copies(page):
    start(page)
    for _ in range(2):
        line = new_seed(page)
        page.driver.refresh()
    page.settle()
    wait_for(lambda: [line in text for text in stored(page, "recovery-")] == [True])
    assert page.driver.title.startswith("*")


@pytest.mark.parametrize("trouble", ["closed", "cleared"])
def test_the_database_is_opened_again(page, trouble):
    page.before_scripts(WATCH_DATABASES)
    start(page)
    page.keys("b")
    wait_for(lambda: stored(page, "bookmarks/"))
    page.run("database.close()") if trouble == "closed" else page.clear_storage()
    line = new_seed(page)
    wait_for(lambda: is_stored(page, line) and stored(page, "bookmarks/"))
    assert "not keeping" not in page.text


def test_it_says_so_for_as_long_as_work_cannot_be_kept(page):
    page.before_scripts(WATCH_DATABASES + "window.isFull = true;")
    start(page)
    line = new_seed(page)
    wait_for(lambda: "not keeping your work" in page.text)
    page.run("location.hash = 'quiet'")
    wait_for(lambda: page.says("only until you leave"))
    assert "not keeping your work" in page.text
    page.run("window.isFull = false")
    wait_for(lambda: "not keeping" not in page.text and is_stored(page, line))


def test_two_tabs_share_as_two_viewers_do(page):
    page.resize(640, 400)
    start(page, "cosmos")
    line = new_seed(page)
    wait_for(lambda: is_stored(page, line))
    first = page.driver.current_window_handle

    page.driver.switch_to.new_window("tab")
    try:
        page.resize(640, 400)
        start(page, "")
        assert not page.says("Pick up where")
        page.drag((300, 300), (200, 300))
        wait_for(lambda: any("galaxies:one" in text for text in stored(page, "visited.tsv")))
        visits = set(stored(page, "visited.tsv")[0].splitlines())
    finally:
        page.driver.close()
        page.driver.switch_to.window(first)
    new_seed(page)
    wait_for(lambda: set(stored(page, "visited.tsv")[0].splitlines()) > visits)
