"""What is sold or made for a belt drive, and how it is written."""
