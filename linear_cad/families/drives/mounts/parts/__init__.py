"""The rows of the tables as Parts, and the rules that size the parts to be made."""
