"""Stepper and servo motors."""
