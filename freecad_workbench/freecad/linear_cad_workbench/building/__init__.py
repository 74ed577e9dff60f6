"""What is built onto parts and axes: bearings, mounting frames and riding solids."""
