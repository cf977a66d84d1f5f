"""Faults that leave a pack usable."""
