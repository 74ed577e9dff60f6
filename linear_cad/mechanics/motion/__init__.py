"""The cycle of an axis as segments, whether it is stated or measured."""
