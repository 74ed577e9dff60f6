"""A table of classes whose modules are imported when they are first asked for."""

from collections.abc import Iterator, Mapping
from pkgutil import resolve_name
from typing import TypeVar, cast

T = TypeVar("T")


class ImportedOnUse(Mapping[str, T]):
    """Maps each name to the object at its path. `paths` are written "module:name"."""

    def __init__(self, paths: Mapping[str, str]) -> None:
        self._paths = paths
        self._imported: dict[str, T] = {}

    def __getitem__(self, name: str) -> T:
        if name not in self._imported:
            self._imported[name] = cast(T, resolve_name(self._paths[name]))
        return self._imported[name]

    def __contains__(self, name: object) -> bool:
        return name in self._paths

    def __iter__(self) -> Iterator[str]:
        return iter(self._paths)

    def __len__(self) -> int:
        return len(self._paths)
