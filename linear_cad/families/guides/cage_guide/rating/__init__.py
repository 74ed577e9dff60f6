"""The loads, life and limits of cage guides."""
