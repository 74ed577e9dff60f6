"""What every layer uses: errors, whole files, users' text and numbers."""
