"""Where the GUI leaves its view providers, so that document objects need not import it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

# By an object's role. Without a window it stays empty.
VIEW_PROVIDERS: dict[str, Callable[[Any], object]] = {}
