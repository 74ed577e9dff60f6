"""Ball screws and lead screws, with their nuts and machined ends."""
