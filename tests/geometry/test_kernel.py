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
