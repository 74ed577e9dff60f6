"""The solids and drawings of bushings and shafts."""
