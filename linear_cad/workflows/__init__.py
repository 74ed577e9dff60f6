"""The jobs that span all families: check, select and the catalogue's audit."""
