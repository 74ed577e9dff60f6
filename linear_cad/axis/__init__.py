"""The load case, and the files that hold it."""
