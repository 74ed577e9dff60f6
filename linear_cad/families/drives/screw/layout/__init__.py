"""How a screw drive is completed and laid out."""
