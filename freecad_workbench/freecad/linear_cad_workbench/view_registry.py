"""Where the GUI leaves what document objects need of it, so that they need not import it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

# By an object's role. Without a window it stays empty.
VIEW_PROVIDERS: dict[str, Callable[[Any], object]] = {}
# Shows a warning in a box. Without a window there is none.
WARNING_BOXES: list[Callable[[str], None]] = []
