import pytest

from linear_cad import scan


@pytest.fixture
def scanned(tmp_path):
    def read(text, name="list.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return scan(tmp_path / name)

    return read


@pytest.fixture
def ordered(scanned):
    """What would be drawn, as pairs of quantity and order code."""

    def read(text, name="list.csv"):
        entries = scanned(text, name).entries
        return [(e.quantity, e.order_code) for e in entries if e.part and not e.faults]

    return read
