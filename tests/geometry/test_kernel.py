import os
import sys

import pytest

from linear_cad.geometry import kernel


def test_ctrl_c_while_the_kernel_loads_is_no_broken_installation(monkeypatch):
    def interrupted(_):
        raise ImportError("initialization failed") from KeyboardInterrupt()

    monkeypatch.setattr(kernel, "import_module", interrupted)
    monkeypatch.delitem(sys.modules, "linear_cad.geometry.occ.topology", raising=False)
    with pytest.raises(KeyboardInterrupt):
        kernel.require_kernel()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such flags")
def test_only_the_kernel_is_loaded_with_lazy_symbols(monkeypatch):
    before = sys.getdlopenflags()
    while_loading = []
    monkeypatch.setattr(
        kernel, "import_module", lambda _: while_loading.append(sys.getdlopenflags())
    )
    monkeypatch.delitem(sys.modules, "linear_cad.geometry.occ.topology", raising=False)
    kernel.require_kernel()
    assert while_loading == [os.RTLD_LAZY]
    assert sys.getdlopenflags() == before
