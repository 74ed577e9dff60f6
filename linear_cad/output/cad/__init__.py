"""CAD files of parts and axes."""
