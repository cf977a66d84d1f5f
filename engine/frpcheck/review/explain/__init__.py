"""Where a value or a check comes from."""
