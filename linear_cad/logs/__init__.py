"""Reads a log of measured motion, and judges how far it can be trusted."""
