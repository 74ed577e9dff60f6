"""Timing belts with their pulleys, idlers, clamps and idler brackets."""
