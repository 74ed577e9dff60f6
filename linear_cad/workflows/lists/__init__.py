"""Finds the guides in the part list of a machine. `scan` is the way in."""
