"""The least change that passes, and the greatest live load."""
