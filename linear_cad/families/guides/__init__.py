"""The families of guides."""
