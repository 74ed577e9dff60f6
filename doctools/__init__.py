"""Makes the pictures and generated pages of the manual."""
