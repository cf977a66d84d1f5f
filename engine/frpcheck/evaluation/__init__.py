"""Rules evaluated column by column, under every reading."""
