"""Reading the catalogue tables."""
