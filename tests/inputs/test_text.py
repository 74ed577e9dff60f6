import locale

import pytest

from linear_cad import InputWarning
from linear_cad.inputs.text import read_text


def test_the_systems_code_page_is_found_without_the_call_that_python_3_10_lacks(
    tmp_path, monkeypatch
):
    monkeypatch.delattr(locale, "getencoding", raising=False)
    monkeypatch.setattr(locale, "getpreferredencoding", lambda do_setlocale: "cp1250")
    path = tmp_path / "list.csv"
    path.write_bytes("Łożysko".encode("cp1250"))
    with pytest.warns(InputWarning, match="cp1250"):
        assert read_text(path, largest_mb=1) == "Łożysko"
