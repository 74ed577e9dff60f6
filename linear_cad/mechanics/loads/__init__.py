"""Loads on the bearings, their life, and their limits in operation."""
