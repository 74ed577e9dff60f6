"""The solids and drawings of the parts of a belt drive."""
