"""Writes a sheet as PDF, SVG or DXF."""
