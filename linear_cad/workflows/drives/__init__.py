"""Finds, chooses and mends the drive and the motor of an axis."""
