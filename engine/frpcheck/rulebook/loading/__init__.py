"""A pack's files, read, compiled and held to their limits."""
