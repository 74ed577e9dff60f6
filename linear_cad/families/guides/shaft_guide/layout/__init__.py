"""An axis on bushings and shafts: parts in place, screws and plates."""
