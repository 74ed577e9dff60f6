"""CAD files, drawings, bills of materials and reports."""
