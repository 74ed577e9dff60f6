"""The solids and drawings of ball rails."""
