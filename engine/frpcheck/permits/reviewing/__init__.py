"""A permit as it stands: its result, what changed, and the items of its letter."""
