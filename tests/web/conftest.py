import pytest
from harness import desktop
from page import ON_MESA, Page, start_chromium
from screen import assert_shows_its_sky
from serving import served


@pytest.fixture(scope="session")
def site():
    with served() as address:
        yield address


@pytest.fixture(scope="module")
def chromium(request):
    """A module may choose what draws for it, as its BACKEND."""
    with desktop() as display:
        driver = start_chromium(getattr(request.module, "BACKEND", ON_MESA), display)
        yield driver
        driver.quit()


@pytest.fixture
def page(chromium, site):
    """Every test also checks that the page shows its sky, and that the console stays clean."""
    tab = Page(chromium, site)
    yield tab
    try:
        if tab.lists_controls():
            assert_shows_its_sky(tab)
        assert tab.complaints() == []
    finally:
        tab.close()
