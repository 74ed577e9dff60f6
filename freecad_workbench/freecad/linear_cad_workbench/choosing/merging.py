"""Joins what was edited in a dialog with what changed on the object in the meantime."""

from dataclasses import fields, is_dataclass, replace
from typing import Any


def merged(opened: Any, edited: Any, present: Any) -> Any:
    """Returns an axis, a section or a value with the changes of both sides, key by key.

    Args:
        opened: As it was when the dialog opened.
        edited: As the dialog has it now. This counts where both sides changed the same key.
        present: As the object has it now.
    """
    if edited == opened:
        return present
    if present == opened or not all(map(is_dataclass, (opened, edited, present))):
        return edited
    values = {}
    for name in (field.name for field in fields(edited)):
        values[name] = merged(getattr(opened, name), getattr(edited, name), getattr(present, name))
    return replace(edited, **values)
