"""The families of drives."""
