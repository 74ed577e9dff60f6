"""The widgets that several dialogs share."""
