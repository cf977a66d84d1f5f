"""Design and decisions files, and files to start from."""
