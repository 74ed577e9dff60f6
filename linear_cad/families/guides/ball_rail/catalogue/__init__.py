"""What is sold of ball rails: codes, tables and parts."""
