"""An axis on ball rails: parts in place, screws and plates."""
