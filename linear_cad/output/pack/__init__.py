"""The purchase pack."""
