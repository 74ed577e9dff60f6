import pytest
from hypothesis import Phase, settings

import linear_cad

settings.register_profile(
    "seeded",
    derandomize=True,
    phases=[Phase.explicit, Phase.generate],
    deadline=None,
    max_examples=60,
    database=None,
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def shipped_tables_only(monkeypatch):
    monkeypatch.delenv("LINEAR_CAD_TABLES", raising=False)
    yield
    if linear_cad.catalog.own.own_folder():
        linear_cad.use_own_tables(None)
