"""What is sold: codes, figures and parts, and what like motors lend to them."""
