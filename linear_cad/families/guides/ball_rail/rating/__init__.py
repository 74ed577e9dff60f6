"""The loads, life and limits of ball rails."""
