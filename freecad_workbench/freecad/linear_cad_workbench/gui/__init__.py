"""Commands, dialogs and view providers; only these need a window."""
