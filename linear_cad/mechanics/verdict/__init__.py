"""The checklist, each component's answers to it, and the verdict."""
