"""Loads OpenCascade, or says how to mend an environment in which it cannot load."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path

from linear_cad.base.errors import InputError

_KERNEL_MODULE = "linear_cad.geometry.occ.topology"
_OCP_PACKAGES = ("cadquery-ocp", "cadquery-ocp-novtk")
_HOW_TO_MEND = (
    f"To mend it, run: pip uninstall -y cadquery build123d {' '.join(_OCP_PACKAGES)} "
    "cadquery-ocp-proxy; then pip install build123d, "
    "or, to have CadQuery too: pip install build123d 'cadquery>=2.8'"
)


def require_kernel() -> None:
    """Loads OpenCascade once. Raises an InputError that says what to do if it cannot."""
    if _KERNEL_MODULE in sys.modules:
        return
    _refuse_clashing_packages()
    try:
        with _lazy_symbols():
            import_module(_KERNEL_MODULE)
    except ImportError as error:
        if isinstance(error.__cause__, KeyboardInterrupt):  # OCP reports it as a failed import
            raise error.__cause__ from None
        raise InputError(f"OpenCascade (OCP) cannot be loaded: {error}. {_HOW_TO_MEND}") from None


@contextmanager
def _lazy_symbols() -> Iterator[None]:
    """Lets libraries look up each function when it is first called, not all as they load.

    OCP brings over 70 libraries, of whose functions we call few. Windows has no such choice.
    """
    if sys.platform == "win32":
        yield
        return
    flags = sys.getdlopenflags()
    sys.setdlopenflags((flags & ~os.RTLD_NOW) | os.RTLD_LAZY)
    try:
        yield
    finally:
        sys.setdlopenflags(flags)


def _refuse_clashing_packages() -> None:
    """The two packages write the same files, so with two versions the import may even crash."""
    if not _has_package_with_vtk():
        return
    from importlib.metadata import distributions

    versions = {}
    for name in _OCP_PACKAGES:
        for distribution in distributions(name=name):
            versions[name] = distribution.version
    if len(set(versions.values())) > 1:
        packages = " and ".join(f"{name} {version}" for name, version in versions.items())
        raise InputError(f"{packages} overwrite each other's files. {_HOW_TO_MEND}")


def _has_package_with_vtk() -> bool:
    """Looks for the record of cadquery-ocp by name, since importlib.metadata is slow to load."""
    for folder in sys.path:
        with suppress(OSError):
            if any(Path(folder).glob("cadquery_ocp-*")):
                return True
    return False
