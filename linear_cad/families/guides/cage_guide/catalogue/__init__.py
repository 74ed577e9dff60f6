"""What is sold of cage guides: codes, tables and parts."""
