"""The loads, life and limits of bushings and shafts."""
