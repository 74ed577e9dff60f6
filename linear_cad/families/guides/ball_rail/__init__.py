"""Ball rails and their carriages, miniature and full-size, of any maker."""
