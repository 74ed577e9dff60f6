"""From an axis to loads, life and a verdict."""
