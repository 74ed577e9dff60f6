"""How a screw drive is rated."""
