"""Design and decisions files, read into a table of member by load case."""
