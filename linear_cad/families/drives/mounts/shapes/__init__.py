"""The solids and drawings. The screw's axis is the X axis of each."""
