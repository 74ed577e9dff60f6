"""Frames, seats and plates as plain data, worked out without a document."""
