"""Finding, ranking and swapping parts, for the dialogs. Nothing here needs a window."""
