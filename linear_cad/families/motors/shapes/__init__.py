"""The solids and drawings of motors."""
