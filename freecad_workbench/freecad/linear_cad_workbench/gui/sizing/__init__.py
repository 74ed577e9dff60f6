"""The dialog Size and select."""
