"""The earlier home of `read_design`."""

from frpcheck.reading.route import read_design

__all__ = ["read_design"]
