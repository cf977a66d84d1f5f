"""A permit from first submittal to approval: its history, its store, its letter and its exported file."""
