"""Joins what was edited in a dialog with what changed on the object in the meantime."""

from dataclasses import fields, is_dataclass, replace
from typing import Any


def merged(opened: Any, edited: Any, present: Any) -> Any:
    """Key by key, for an axis or a section of it. Where both changed, the edit counts."""
    if edited == opened:
        return present
    if present == opened or not all(map(is_dataclass, (opened, edited, present))):
        return edited
    keys = {
        key.name: merged(*(getattr(each, key.name) for each in (opened, edited, present)))
        for key in fields(edited)
    }
    return replace(edited, **keys)
