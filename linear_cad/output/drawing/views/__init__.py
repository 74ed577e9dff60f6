"""Projects solids into views, places them on paper and dimensions them."""
