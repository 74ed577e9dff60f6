"""An axis on cage guides: parts in place, screws and plates."""
