"""What evaluation does only for the sake of outside packs."""
