import pytest
from harness import desktop


@pytest.fixture(scope="session")
def display():
    with desktop() as name:
        yield name
