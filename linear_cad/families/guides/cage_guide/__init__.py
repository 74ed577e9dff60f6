"""EGIS precision rails with needle, roller and ball cages."""
