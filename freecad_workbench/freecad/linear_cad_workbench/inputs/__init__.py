"""The keys of the axis file as properties and as fields of a form."""
