"""The dialogs for a single part: Insert part, and Equivalents."""
