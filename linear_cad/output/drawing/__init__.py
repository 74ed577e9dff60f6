"""Technical drawings: laid out once as a Sheet, then written as PDF, SVG or DXF."""
