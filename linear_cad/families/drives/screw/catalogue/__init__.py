"""What is sold: the tables, the codes and the parts."""
