"""The draft, checked and turned into columns in base units."""
