"""Files, read as trees of text or as grids of cells."""
