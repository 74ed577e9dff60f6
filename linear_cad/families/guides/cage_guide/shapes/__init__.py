"""The solids and drawings of cage guides."""
