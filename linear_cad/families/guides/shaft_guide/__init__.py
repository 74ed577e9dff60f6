"""Linear bushings, their housings, shafts and their supports."""
