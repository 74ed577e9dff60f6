"""Loads OpenCascade, or says how to mend an environment in which it cannot load."""

import sys
from importlib import import_module

from linear_cad.base.errors import InputError

_OCP_PACKAGES = ("cadquery-ocp", "cadquery-ocp-novtk")


def require_kernel() -> None:
    if "linear_cad.geometry.occ.topology" in sys.modules:
        return
    versions = _installed_versions()
    # The packages write the same files, so with two versions the import may even crash.
    if len(set(versions.values())) > 1:
        found = " and ".join(f"{name} {version}" for name, version in versions.items())
        raise InputError(f"{found} overwrite each other's files. {_mend()}")
    try:
        import_module("linear_cad.geometry.occ.topology")
    except ImportError as error:
        if isinstance(error.__cause__, KeyboardInterrupt):  # OCP reports it as a failed import
            raise error.__cause__ from None
        raise InputError(f"OpenCascade (OCP) cannot be loaded: {error}. {_mend()}") from None


def _installed_versions() -> dict[str, str]:
    from importlib.metadata import distributions

    return {name: found.version for name in _OCP_PACKAGES for found in distributions(name=name)}


def _mend() -> str:
    return (
        f"To mend it, run: pip uninstall -y cadquery build123d {' '.join(_OCP_PACKAGES)} "
        "cadquery-ocp-proxy; then pip install build123d, or, to have CadQuery too: "
        "pip install build123d 'cadquery>=2.8'"
    )
