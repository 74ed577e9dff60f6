"""Users' files, in the forms in which editors and spreadsheets save them."""
