"""Roller supports on flat rails, with racks and pinions."""
