"""Shapes as plain data, and the OpenCascade back end that builds them."""
