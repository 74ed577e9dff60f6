"""What is sold of bushings and shafts: codes, tables and parts."""
