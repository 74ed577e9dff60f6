"""The toolbar, and what each of its commands does."""
