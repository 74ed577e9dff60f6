"""Finds the parts that carry an axis, and recommends a few."""

# Stored pickles name `Selection` by this package.
from linear_cad.workflows.selection.search import Selection, select

__all__ = ["Selection", "select"]
