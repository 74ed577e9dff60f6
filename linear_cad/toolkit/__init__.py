"""What a family of guides is made of."""
