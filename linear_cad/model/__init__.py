"""Parts, and their arrangement in an axis."""
